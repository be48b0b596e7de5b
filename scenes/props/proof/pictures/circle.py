"""The pictures of the proofs on a circular orbit."""

import math

from course.geometry import Array, Window, polar, rectangle, unit
from physics import KeplerOrbit
from scenes.props.proof.sketch import Picture, Sketch


def circular_orbit(sketch: Sketch) -> None:
    draw, orbit = sketch.draw, KeplerOrbit.from_elements(1.0, 0.0)
    view = sketch.view(orbit.path(), margin=0.48)
    rest = orbit.time_at_anomaly(math.radians(42))
    t = sketch.time(rest - orbit.period, rest)
    centre, radius = view((0, 0)), view.scale

    def body() -> Array:
        return view(orbit.position(t()))

    def outward() -> Array:
        return unit(body() - centre)

    def forward() -> Array:
        return unit(orbit.state(t())[1])

    sketch.add("orbit", draw.line(view(orbit.path()), "orbit", 4))
    sketch.star(centre, "$O thin (m')$")
    sketch.point(body, "$M$", lambda: outward() - 0.9 * forward())
    sketch.length("accent", centre, centre + polar(radius, 2.85), "$r$", -1)
    sketch.arrow("force", body, lambda: -0.6 * radius * outward(), "$vec(F)$", 1)
    sketch.arrow("velocity", body, lambda: 0.76 * radius * forward(), "$vec(v)$", -1)
    sketch.arrow("basis", body, lambda: 0.55 * outward(), "$vec(u_r)$", name="basis")
    sketch.arrow("basis", body, lambda: 0.55 * forward(), "$vec(u_theta)$", 1, name="basis")


def circular_energy(sketch: Sketch) -> None:
    """The orbit, over its three energies to scale."""
    top, bottom = sketch.split(0.46)
    orbit = KeplerOrbit.from_elements(1.0, 0.0)
    view, t = Window.around(top, orbit.path(), margin=0.2), sketch.time(0.6 - orbit.period, 0.6)

    def body() -> Array:
        return view(orbit.position(t()))

    sketch.add("", sketch.draw.line(view(orbit.path()), "muted", 3), sketch.draw.dot(body, radius=0.085))
    sketch.star(view((0, 0)))
    sketch.length("ink", view((0, 0)), view(polar(1.0, 2.9)), "$r$", -1)
    sketch.arrow("kinetic", body, lambda: 0.75 * view.scale * orbit.state(t())[1], "$vec(v)$", -1)
    bars = Window(bottom, (0, 3), (-1.05, 0.55))
    sketch.add("", sketch.draw.line(bars([(0.1, 0), (2.9, 0)]), "muted", 2.5), name="terms")
    potential = float(orbit.potential(1.0))
    energies = (orbit.energy - potential, potential, orbit.energy)
    for at, (role, text) in enumerate((("kinetic", "$E_c$"), ("potential", "$E_p$"), ("orbit", "$E_m$"))):
        bar = sketch.draw.fill(bars(rectangle((at + 0.28, 0, at + 0.72, energies[at]))), role, 0.75)
        label = sketch.label(text, bars((at + 0.5, 0)), "N" if at else "S", role)
        sketch.add(role, bar, label, name="total" if role == "orbit" else "terms")


PICTURES: dict[str, Picture] = {"circular-orbit": circular_orbit, "circular-energy": circular_energy}
