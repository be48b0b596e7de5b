"""The worked values, by exercise. Their titles are in `course/texts/values.toml`."""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from course.exercises import DATA
from course.values.sheet import Sheet
from physics import KeplerOrbit, bodies, satellites, scattering, tides
from physics.bodies import EARTH, JUPITER, MOON, SUN, Body
from physics.constants import HOUR, SPEED_OF_LIGHT, G
from physics.mechanics import attraction


class Recipe(NamedTuple):
    """The result has as many figures as its least precise datum, within the two limits below."""

    symbol: str
    formula: str
    unit: str
    compute: Callable[[Sheet], float]
    most_figures: int = 7
    least_figures: int = 1


def _ground(d: Sheet) -> tuple[float, float]:
    return satellites.gm_from_gravity(d("cosmic.gravity"), d("cosmic.radius")), d("cosmic.radius")


def _schwarzschild(d: Sheet, exercise: str, mass: str) -> float:
    gm = d(f"{exercise}.G") * d(f"{exercise}.{mass}")
    d.measured("c_light", SPEED_OF_LIGHT, "m/s")
    return satellites.schwarzschild_radius(gm)


def _stationary(d: Sheet) -> tuple[float, float]:
    return d("geostationary.G") * d("geostationary.mass"), d("geostationary.rotation")


def _orbit(d: Sheet) -> tuple[float, float]:
    gm = d("satellite.G") * d("satellite.earth_mass")
    return gm, d("satellite.earth_radius") + d("satellite.altitude")


def _pad(site: str, d: Sheet) -> tuple[float, float, float]:
    return d("satellite.earth_radius"), d("satellite.rotation"), d(f"satellite.{site}")


def _launch_energy(site: str, d: Sheet) -> float:
    gm = d("satellite.G") * d("satellite.earth_mass")
    return satellites.launch_energy(gm, *_pad(site, d), d("satellite.altitude"), d("satellite.mass"))


def _ground_energy(site: str, d: Sheet) -> float:
    gm = d("satellite.G") * d("satellite.earth_mass")
    return satellites.ground_energy(gm, *_pad(site, d), d("satellite.mass"))


def _free_share(d: Sheet) -> float:
    return satellites.rotation_energy(*_pad("kourou", d), d("satellite.mass")) / _launch_energy("kourou", d)


def _launch(site: str) -> dict[str, Recipe]:
    """The energies have four figures, since the three sites agree on the first three."""
    speed = f"R_Earth Omega cos {DATA[f'satellite.{site}'].symbol}"
    ground = f"1/2 m ({speed})^2 - (G M_Earth m)/R_Earth"
    energy = f"G M_Earth m (1/R_Earth - 1/(2 (R_Earth + z))) - 1/2 m ({speed})^2"
    return {
        f"ground-speed-{site}": Recipe("v", speed, "m/s", lambda d: satellites.ground_speed(*_pad(site, d))),
        f"ground-energy-{site}": Recipe("E_m0", ground, "J", partial(_ground_energy, site), least_figures=4),
        f"launch-energy-{site}": Recipe(
            "Delta E_m", energy, "J", partial(_launch_energy, site), least_figures=4
        ),
    }


def _meteorite(d: Sheet) -> tuple[float, float, float]:
    return d("meteorite.speed"), d("meteorite.impact_parameter"), d("meteorite.G") * d("meteorite.sun_mass")


def _grazing(d: Sheet) -> float:
    speed, radius = d("meteorite.speed"), d("meteorite.sun_radius")
    return scattering.critical_impact_parameter(speed, radius, d("meteorite.G") * d("meteorite.sun_mass"))


def _weighing(orbiter: str) -> Recipe:
    def compute(d: Sheet) -> float:
        a, period = d(f"weighing.{orbiter}_distance"), d(f"weighing.{orbiter}_period")
        return satellites.central_mass(a, period, d("weighing.G"))

    return Recipe("M_Sun" if orbiter == "earth" else "M_J", "(4 pi^2 a^3)/(G T^2)", "kg", compute)


def _gravity(body: str, figures: int) -> Recipe:
    def compute(d: Sheet) -> float:
        gm = d("gravity.G") * d(f"gravity.{body}_mass")
        return satellites.surface_gravity(gm, d(f"gravity.{body}_radius"))

    return Recipe("g", f"(G M_{body.title()})/R_{body.title()}^2", "m/s2", compute, figures)


def _gravity_ratio(d: Sheet) -> float:
    sun, earth = (
        satellites.surface_gravity(d(f"gravity.{body}_mass"), d(f"gravity.{body}_radius"))  # G cancels
        for body in ("sun", "earth")
    )
    return sun / earth


def _weight(d: Sheet) -> float:
    masses = d("gravity.earth_mass"), d("gravity.person_mass")
    return attraction(*masses, d("gravity.earth_radius"), d("gravity.G"))


def _force(first: Body, second: Body, distance: float) -> Recipe:
    def compute(d: Sheet) -> float:
        masses = d.measured("m_1", first.mass, "kg"), d.measured("m_2", second.mass, "kg")
        return attraction(*masses, d.measured("r", distance, "m"), d.measured("G", G, "m3/kg/s2"))

    return Recipe("F", "(G m_1 m_2)/r^2", "N", compute, 2)


def _tide(body: Body) -> Recipe:
    def compute(d: Sheet) -> float:
        gm = d.measured("G", G, "m3/kg/s2") * d.measured("M_i", body.mass, "kg")
        distance = d.measured("D_i", bodies.distance_from_earth(body), "m")
        return tides.tidal_term(gm, distance, d.measured("R_Earth", EARTH.radius, "m"))

    return Recipe("Delta G_field", "(2 G M_i R_Earth)/D_i^3", "m/s2", compute, 2)


def _roche(body: Body, by: Body, *, fluid: bool = False) -> Recipe:
    radius, mass, other = f"R_{body.name.title()}", f"M_{body.name.title()}", f"M_{by.name.title()}"

    def compute(d: Sheet) -> float:
        masses = d.measured(other, by.mass, "kg"), d.measured(mass, body.mass, "kg")
        return (tides.roche_fluid if fluid else tides.roche_rigid)(
            *masses, d.measured(radius, body.radius, "m")
        )

    rigid = f"{radius} ((2 {other})/{mass})^(1\\/3)"
    formula = f"{tides.FLUID_COEFFICIENT} {radius} ({other}/{mass})^(1\\/3)" if fluid else rigid
    return Recipe("d", formula, "m", compute, 3)


_STATIONARY = "((G M_Earth)/omega^2)^(1\\/3)"
_KOUROU = "(R_Earth Omega cos lambda_K)^2"
_AXIS = "(G M_Sun)/v_0^2"

GROUPS: dict[str, dict[str, Recipe]] = {
    "cosmic": {
        "low-orbit-speed": Recipe(
            "v_c", "sqrt(g_0 R_Earth)", "m/s", lambda d: satellites.circular_speed(*_ground(d))
        ),
        "low-orbit-period": Recipe(
            "T", "2 pi sqrt(R_Earth/g_0)", "s", lambda d: satellites.orbital_period(*_ground(d))
        ),
        "escape-speed": Recipe(
            "v_esc", "sqrt(2 g_0 R_Earth)", "m/s", lambda d: satellites.escape_speed(*_ground(d))
        ),
        "schwarzschild-sun": Recipe(
            "r_0", "(2 G M_Sun)/c_light^2", "m", lambda d: _schwarzschild(d, "schwarzschild", "mass")
        ),
        "schwarzschild-earth": Recipe(
            "r_0", "(2 G M_Earth)/c_light^2", "m", lambda d: _schwarzschild(d, "gravity", "earth_mass"), 2
        ),
    },
    "geostationary": {
        "geostationary-radius": Recipe(
            "r_0", _STATIONARY, "m", lambda d: satellites.synchronous_radius(*_stationary(d))
        ),
        "geostationary-altitude": Recipe(
            "h",
            f"{_STATIONARY} - R_Earth",
            "m",
            lambda d: satellites.synchronous_altitude(*_stationary(d), d("geostationary.radius")),
        ),
    },
    "satellite": {
        "satellite-speed": Recipe(
            "v", "sqrt((G M_Earth)/(R_Earth + z))", "m/s", lambda d: satellites.circular_speed(*_orbit(d))
        ),
        "satellite-energy": Recipe(
            "E_m",
            "-(G M_Earth m)/(2 (R_Earth + z))",
            "J",
            lambda d: satellites.circular_energies(*_orbit(d), d("satellite.mass")).mechanical,
        ),
        "earth-rotation": Recipe(
            "Omega", "(2 pi)/T", "rad/s", lambda d: math.tau / d.measured("T", (23 + 56 / 60) * HOUR, "s"), 3
        ),
        **_launch("kourou"),
        **_launch("canaveral"),
        **_launch("baikonur"),
        "launch-gain-kourou": Recipe(
            "E_gain",
            "1/2 m R_Earth^2 Omega^2 (cos^2 lambda_K - cos^2 lambda_B)",
            "J",
            lambda d: satellites.launch_gain(
                *_pad("kourou", d), d("satellite.baikonur"), d("satellite.mass")
            ),
        ),
        "launch-share-kourou": Recipe(
            "E_c0/(Delta E_m)",
            f"{_KOUROU}/(G M_Earth (2/R_Earth - 1/(R_Earth + z)) - {_KOUROU})",
            "",
            _free_share,
            2,
        ),
    },
    "meteorite": {
        "meteorite-closest-approach": Recipe(
            "r_min",
            f"sqrt(({_AXIS})^2 + b_impact^2) - {_AXIS}",
            "m",
            lambda d: scattering.closest_approach(*_meteorite(d)),
        ),
        "meteorite-well-radius": Recipe(
            "r_0",
            "(v_0^2 b_impact^2)/(G M_Sun)",
            "m",
            lambda d: KeplerOrbit.from_flyby(*_meteorite(d)).well[0],
        ),
        "meteorite-deflection": Recipe(
            "D_turn",
            "2 arctan((G M_Sun)/(v_0^2 b_impact))",
            "rad",
            lambda d: scattering.deflection(*_meteorite(d)),
        ),
        "meteorite-grazing": Recipe("b_impact", "R_Sun sqrt(1 + (2 G M_Sun)/(R_Sun v_0^2))", "m", _grazing),
    },
    "weighing": {"mass-sun": _weighing("earth"), "mass-jupiter": _weighing("moon")},
    "gravity": {
        "surface-gravity-earth": _gravity("earth", 3),
        "surface-gravity-sun": _gravity("sun", 4),
        "surface-gravity-ratio": Recipe(
            "g_Sun/g_Earth", "(M_Sun R_Earth^2)/(M_Earth R_Sun^2)", "", _gravity_ratio, 2
        ),
        "force-earth-sun": _force(EARTH, SUN, EARTH.semi_major_axis),
        "force-earth-moon": _force(EARTH, MOON, MOON.semi_major_axis),
        "force-earth-jupiter": _force(EARTH, JUPITER, bodies.distance_from_earth(JUPITER)),
        "force-jupiter-sun": _force(JUPITER, SUN, JUPITER.semi_major_axis),
        "force-earth-person": Recipe("F", "(G M_Earth m)/R_Earth^2", "N", _weight),
    },
    "tides": {
        **{f"tide-{body.name}": _tide(body) for body in (MOON, SUN, bodies.VENUS, JUPITER, bodies.MARS)},
        "roche-earth-by-moon": _roche(EARTH, MOON),
        "roche-moon-by-earth": _roche(MOON, EARTH),
        "roche-moon-by-earth-fluid": _roche(MOON, EARTH, fluid=True),
    },
}
RECIPES = {name: recipe for group in GROUPS.values() for name, recipe in group.items()}
