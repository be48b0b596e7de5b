"""The pictures of the proofs on pairs of bodies, tides and the two masses."""

import numpy as np

from course.geometry import Array, Window, arc, normal, polar, unit
from physics.fields import point_mass
from physics.mechanics import plumb_line
from physics.two_body import TwoBody
from scenes.kit.earth import earth
from scenes.props.proof.sketch import Picture, Sketch


def two_bodies(sketch: Sketch) -> None:
    draw, pair = sketch.draw, TwoBody.from_elements(2.0, 1.0, 1.0, 0.35)
    period, rest = pair.relative.period, pair.relative.time_at_anomaly(2.35)
    paths = pair.positions(np.linspace(0, period, 241))
    view, t = sketch.view(*paths, margin=0.45), sketch.time(rest - period, rest)

    def body(index: int) -> Array:
        return view(pair.positions(t())[index])

    def star(index: int, role: str) -> None:
        def inward() -> Array:
            return unit(body(1 - index) - body(index))

        sketch.add(role, draw.line(view(paths[index]), role, 3, opacity=0.7))
        sketch.add(role, draw.ball(lambda: body(index), 0.16 - 0.035 * index, role, layer=5))
        sketch.add(
            role, sketch.label(f"$M_{index + 1}$", lambda: body(index), lambda: -inward(), role, gap=0.22)
        )
        sketch.arrow(
            "force",
            lambda: body(index),
            lambda: 0.7 * inward(),
            ("$- vec(F)$", "$vec(F)$")[index],
            2 * index - 1,
        )

    star(0, "primary")
    star(1, "secondary")
    cross = view((0, 0)) + 0.09 * np.array([(-1, 0), (1, 0), (np.nan, np.nan), (0, -1), (0, 1)])
    sketch.add("accent", draw.line(cross, "accent", 3.5))
    sketch.add("accent", sketch.label("$G_centre$", view((0, 0)), (0.6, 0.8), "accent", gap=0.2), name="name")

    def aside() -> Array:
        return 0.3 * normal(body(1) - body(0))

    def joining() -> Array:
        return body(1) - body(0)

    sketch.arrow("fictitious", lambda: body(0) + aside(), joining, "$vec(r)$", 1, name="relative", width=4.0)


def tide(sketch: Sketch) -> None:
    draw, (x0, y0, x1, y1) = sketch.draw, sketch.box
    centre, radius = np.array([x0 + 0.85, y1 - 0.9]), 0.8
    moon, near = np.array([x1 - 0.3, centre[1]]), centre + np.array([radius, 0])
    sketch.add("", earth(draw, centre, radius, grid=False, pale=0.55), draw.ball(moon, 0.2, "moon"))
    sketch.point(centre, "$T_centre$", "N")
    sketch.point(near, "$P_point$", "NE")
    sketch.add("", sketch.label("$M_i$", moon, "N", gap=0.28))
    sketch.length("ink", centre - (0, 1.0), moon - (0, 1.0), "$D_i$")
    source = point_mass(1.0, moon)
    at_centre, at_surface = (source.field(place) / source.field(centre)[0] * 1.3 for place in (centre, near))
    start = np.array([x0 + 1.35, y0 + 1.35])
    for row, (role, text, tail, field) in enumerate(
        (
            ("field", "$vec(G_field)_i (P_point)$", 0.0, at_surface),
            ("accent", "$vec(G_field)_i (T_centre)$", 0.0, at_centre),
            ("tide", "$Delta vec(G_field)$", at_centre[0], at_surface - at_centre),
        )
    ):
        place, name = start + np.array([tail, -0.55 * row]), "tide" if role == "tide" else ""
        sketch.arrow(role, place, field, "", name=name)
        sketch.add(role, sketch.label(text, place, "W", role), name=name)


def plumb(sketch: Sketch) -> None:
    draw, (top, bottom), latitude = sketch.draw, sketch.split(0.68), 0.7
    view = Window.around(top, [(-1, -1.05), (2.1, 1.4)], margin=0.02)
    centre, body = view((0, 0)), view(polar(1.0, latitude))
    pull, push, _ = plumb_line(latitude, 0.55, 1.0, 1.15)
    south = -normal(polar(1.0, latitude))
    sketch.add("", earth(draw, centre, view.scale, pale=0.62)[0])
    sketch.arrow("momentum", view((0, -1.05)), view((0, 1.4)) - view((0, -1.05)), "", width=3.5)
    sketch.add("momentum", sketch.label("$vec(Omega)$", view((0, 1.25)), "W", "momentum"))
    sketch.add(
        "", draw.guide(view([(1, 0), (0, 0), polar(1.0, latitude)]), layer=3), draw.dot(body, radius=0.09)
    )
    sketch.angle("ink", centre, 0, latitude, "$lambda$", 0.38)
    sketch.arrow("force", body, pull, "")
    sketch.add(
        "force",
        sketch.label("$vec(F)_g$", body + 0.85 * pull, normal(-pull), "force", gap=0.05, size=0.3, halo=True),
    )
    sketch.arrow("centrifugal", body, push, "$vec(F)_i$", 1)
    sketch.arrow("accent", body, push @ south * south, "$F_s$", name="south")
    sketch.add("accent", draw.guide([body + push, body + push @ south * south]), name="south")
    scale = sketch.label(
        sketch.context.text("not_to_scale"), (top[2], top[1]), "NW", "muted", size=0.26, wrap=1.5
    )
    sketch.add("", scale)
    # The beam from above, with north at the top
    pivot, arm = np.array([(bottom[0] + bottom[2]) / 2, bottom[3] - 0.4]), np.array([1.3, 0.0])
    sketch.add("", draw.line([pivot - arm, pivot + arm], "ink", 4), draw.dot(pivot, radius=0.06), name="beam")
    for number, (way, word, size) in enumerate(((-1, "west", 0.8), (1, "east", 0.55)), 1):
        end = pivot + way * arm
        labels = (
            sketch.label(sketch.words(word), end, "N", "muted", size=0.26, gap=0.18),
            sketch.label("$ell$", pivot + way * arm / 2, "N"),
        )
        sketch.add(
            "", draw.ball(end, 0.13, ("primary", "secondary")[number - 1], layer=5), labels, name="beam"
        )
        sketch.arrow("accent", end, (0, -size), f"$F_s{number}$", way, name="beam")
    turning = draw.line(arc(pivot, 0.42, 3.5, 5.9), "ink", 2.5, arrows=[0.6])
    sketch.add("", turning, sketch.label("$Gamma$", pivot - (0, 0.42), "S"), name="beam")


PICTURES: dict[str, Picture] = {
    "two-bodies": two_bodies,
    "tide": tide,
    "plumb-line": plumb,
}
