"""What a lecture adds to its clips. Each addition names the items that it belongs with, not a chapter.

Its words are under `lecture` in the texts of its clip, or of its first figure if it has no clip.
Each sentence about a key figure has a remark on the screen. What joins two parts is in `bridges.toml`.
"""

from typing import NamedTuple


class Numbers(NamedTuple):
    """Worked values, each with the unit of its result, or "" for its own."""

    clip: str
    figures: str
    values: dict[str, str]


class Result(NamedTuple):
    """A line of the summary."""

    clip: str
    figures: str
    formula: str


def texts_of(topic: Numbers | Result) -> str:
    """The table of texts that holds a topic's words."""
    return f"clips/{topic.clip}" if topic.clip else f"figures/{topic.figures.split()[0]}"


# A clip -> the figures that lead into it, and those that follow it. Any other comes after the clips.
FIGURES_AROUND = {
    "angular-momentum": (
        "central-force pendulum-tension gravitational-force coulomb-force",
        "angular-momentum plane-motion",
    ),
    "equal-areas": ("polar-basis", "swept-area kepler-second-law"),
    "effective-potential": ("air-table", ""),
    "ellipse-foci": ("attracted-point effective-potential", "ellipse-geometry"),
    "energy-levels": ("conic-family ellipse-polar", "energy-levels"),
    "runge-lenz": ("", "runge-lenz-ellipse runge-lenz-parabola hodograph"),
    "kepler-third-law": ("elliptic-orbit", ""),
    "cosmic-speeds": ("circular-orbit", "cosmic-speeds schwarzschild-radius"),
    "geostationary": ("", "geostationary-plane geostationary-altitude"),
    "satellite-launch": ("satellite-orbits", "launch-latitude launch-energy"),
    "hyperbolic-flyby": ("meteorite-setup", "meteorite-trajectory meteorite-potential"),
    "repulsive-scattering": (
        "repulsive-potential",
        "repulsive-scattering repulsive-hyperbola attractive-hyperbola",
    ),
    "power-laws": (
        "",
        """confining-potential confining-orbit power-law-potential power-law-bound power-law-scattering
        barrier-potential barrier-escape barrier-capture harmonic-orbit spring-orbit""",
    ),
    "numerical-integration": ("numerical-orbit", "integrator-drift"),
    "gauss-cavity": ("field-analogy", "gauss-sphere lidenbrock-cavity"),
    "two-body": ("", "two-body-reduction"),
    "tides": ("", "tidal-field tidal-magnitudes"),
    "roche-limit": ("", "roche-limit"),
}

# A lecture that has no clips but these is adorned with hyperbolas, and any other with ellipses.
OPEN_ORBITS = {"hyperbolic-flyby", "repulsive-scattering"}

# The figures that have a commentary -> the step that each of its sentences lights. "+" joins several,
# "*" is all that has been shown, and "2:" names the second slide. With none, the steps are spread evenly.
KEY_FIGURES = {
    "central-force": "points+basis attractive attractive+repulsive",
    "polar-basis": "position basis velocity+components components *",
    "air-table": "apparatus marks triangles areas+law",
    "attracted-point": "bodies+position bodies force force nearer *",
    "effective-potential": "attraction barrier barrier+sum attraction+sum well *",
    "conic-family": "focus+ellipse+equation equation circle ellipse parabola hyperbola",
    "elliptic-orbit": "orbit apsides speeds areas energy *",
    "kepler-first-law": "ellipse+foci apsides planets comet",
    "circular-orbit": "orbit motion * potential+kinetic total",
    "satellite-orbits": "earth low medium stationary",
    "meteorite-setup": "meteorite meteorite+aim aim constants",
    "repulsive-potential": "terms sum level+motion",
    "barrier-potential": "terms+sum outside inside over",
    "harmonic-orbit": "body positions+path forces radii",
    "numerical-orbit": "system+grid system distance grid+path+marks",
    "field-analogy": "charges+masses electric+gravitational masses+gravitational glossary glossary *",
    "tidal-magnitudes": "data moon sun planets gravity",
    "eotvos-balance": "earth earth+forces resultants balance torque turn *",
}

NUMBERS = {
    "weighing": Numbers("kepler-third-law", "kepler-third-law", {"mass-sun": "", "mass-jupiter": ""}),
    "cosmic": Numbers("cosmic-speeds", "cosmic-speeds", {"low-orbit-speed": "km/s", "escape-speed": "km/s"}),
    "geostationary": Numbers(
        "geostationary",
        "geostationary-altitude",
        {"geostationary-radius": "km", "geostationary-altitude": "km"},
    ),
    "launch": Numbers(
        "satellite-launch", "launch-energy", {"launch-energy-kourou": "", "launch-gain-kourou": ""}
    ),
    "meteorite": Numbers(
        "hyperbolic-flyby",
        "meteorite-trajectory",
        {"meteorite-closest-approach": "", "meteorite-deflection": ""},
    ),
    "gravity": Numbers(
        "gauss-cavity", "gauss-sphere", {"surface-gravity-earth": "", "surface-gravity-sun": ""}
    ),
    "roche": Numbers(
        "roche-limit", "roche-limit", {"roche-moon-by-earth": "km", "roche-moon-by-earth-fluid": "km"}
    ),
}

RESULTS = {
    "plane": Result(
        "angular-momentum",
        "angular-momentum plane-motion",
        "tint(momentum, vec(L)) = vec(O M) cross m tint(velocity, vec(v)) = vec({constant})",
    ),
    "areas": Result(
        "equal-areas",
        "swept-area air-table kepler-second-law",
        "C_area = r^2 dot(theta) = L/m quad quad tint(area, (dif S_area)/(dif t)) = C_area/2",
    ),
    "radial-motion": Result(
        "effective-potential",
        "effective-potential",
        "E_m = tint(kinetic, 1/2 m dot(r)^2)"
        " + underbrace(tint(centrifugal, (m C_area^2)/(2 r^2)) + tint(potential, E_p (r)), E_eff (r))",
    ),
    "states": Result(
        "energy-levels",
        "energy-levels",
        "E_eff (r) = (m C_area^2)/(2 r^2) - K/r <= E_m quad quad K = G m m'",
    ),
    "conics": Result(
        "runge-lenz",
        "conic-family ellipse-polar runge-lenz-ellipse kepler-first-law",
        "r = p/(1 + e cos theta) quad quad p = (m C_area^2)/K",
    ),
    "ellipse": Result("ellipse-foci", "elliptic-orbit", "r_A + r_P = 2 a quad quad E_m = - (G m m')/(2 a)"),
    "periods": Result("kepler-third-law", "kepler-third-law", "T^2/a^3 = (4 pi^2)/(G m')"),
    "circle": Result("", "circular-orbit", "v = sqrt((G m')/r_0) quad quad E_m = - E_c = E_p/2"),
    "escape": Result(
        "cosmic-speeds", "cosmic-speeds", "v_esc = sqrt((2 G M_Earth)/R_Earth) = sqrt(2) thin v_c"
    ),
    "geostationary": Result(
        "geostationary", "geostationary-plane geostationary-altitude", "(R_Earth + h)^3 = (G M_Earth)/Omega^2"
    ),
    "launch": Result("satellite-launch", "launch-latitude launch-energy", "v_0 = R_Earth Omega cos lambda"),
    "invariants": Result(
        "hyperbolic-flyby",
        "meteorite-setup meteorite-potential",
        "L = m b_impact v_0 quad quad E_m = 1/2 m v_0^2",
    ),
    "approach": Result(
        "hyperbolic-flyby",
        "meteorite-trajectory meteorite-potential",
        "1/2 m v_0^2 = (m b_impact^2 v_0^2)/(2 r_min^2) - (G m M_Sun)/r_min",
    ),
    "deflection": Result(
        "repulsive-scattering",
        "repulsive-hyperbola attractive-hyperbola",
        "tan D_turn/2 = abs(K_any)/(m v_0^2 b_impact)",
    ),
    "closed-orbits": Result(
        "power-laws", "power-law-bound harmonic-orbit", "F prop 1/r^2 quad quad F prop r"
    ),
    "capture": Result(
        "power-laws",
        "barrier-potential barrier-capture",
        "E_eff = (m C_area^2)/(2 r^2) - K_any/r^n quad quad n > 2",
    ),
    "dimensionless": Result("", "numerical-orbit", "Y'' = 1/Y^3 - 1/Y^2 quad quad theta' = 1/Y^2"),
    "integration": Result(
        "numerical-integration",
        "integrator-drift",
        'epsilon_"Euler" prop Delta t quad quad epsilon_"Verlet" prop Delta t^2',
    ),
    "gauss": Result(
        "gauss-cavity",
        "gauss-sphere lidenbrock-cavity",
        "integral.surf tint(field, vec(G_field)) dot dif vec(S) = - 4 pi G M_int",
    ),
    "two-bodies": Result("two-body", "two-body-reduction", "mu = (m_1 m_2)/(m_1 + m_2)"),
    "tides": Result("tides", "tidal-field tidal-magnitudes", "Delta G_field approx (2 G M_i R_Earth)/D_i^3"),
    "roche": Result("roche-limit", "roche-limit", "d = R_Moon ((2 M_i)/M_Moon)^(1\\/3)"),
}

# A result -> the table of course/texts/paper.toml that follows it on paper.
TABLES = {"states": "states", "periods": "circle-and-ellipse", "gauss": "analogy"}

# An exercise, named as its data are -> the proofs that answer it.
EXERCISES = {
    "satellite": ("proof-launch-orbit", "proof-launch-ground", "proof-launch-energy"),
    "meteorite": ("proof-meteorite-invariants", "proof-meteorite-potential", "proof-meteorite-approach"),
}

# Kepler's laws are stated together after the card of this figure.
LAWS_FIGURE = "kepler-first-law"
LAWS = {
    "orbits": Result("", LAWS_FIGURE, "r = p/(1 + e cos theta) quad quad e < 1"),
    "equal-areas": Result("", LAWS_FIGURE, "tint(area, (dif S_area)/(dif t)) = C_area/2"),
    "harmony": Result("", LAWS_FIGURE, "T^2/a^3 = (4 pi^2)/(G M_Sun)"),
    "satellites": Result("", LAWS_FIGURE, "T^2/a^3 = (4 pi^2)/(G M_Earth)"),
}
