"""The picture of the proofs on a circular orbit."""

import math

from course.geometry import Array, polar, unit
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
    sketch.arrow("basis", body, lambda: 0.55 * outward(), "$vec(u_r)$", 1, name="basis")
    sketch.arrow("basis", body, lambda: 0.55 * forward(), "$vec(u_theta)$", 1, name="basis")


PICTURES: dict[str, Picture] = {"circular-orbit": circular_orbit}
