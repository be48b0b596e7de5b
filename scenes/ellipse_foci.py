"""An ellipse from two pins and a string: its three lengths, then the orbit of a planet."""

import math
from functools import partial
from typing import Any

import numpy as np

from course.geometry import Array, Side, polar, rectangle, unit
from physics import KeplerOrbit
from physics.bodies import EARTH, HALLEY, MERCURY
from scenes.kit import LARGE, SMALL, Bounded, Clip, appear, arrow_scale, dim, parameter, vanish
from scenes.kit.diagram import derive
from scenes.kit.orbiting import carried, centre_name, gently, planet, stop_at_next
from scenes.kit.part import Part
from scenes.kit.pen import Place
from scenes.kit.screen import GUIDE, MEDIUM, THIN
from scenes.props.ellipse_foci.strings import STRANDS, empty_focus, slack, snapshots

CENTRE, RULER = np.array([-2.55, -0.3]), -3.15  # the ellipse, and the height of its straightened string
COLUMN, EDGE = 2.2, 6.5
STRING = 10.0  # cm
START = 1.0  # the angle, seen from the centre before flattening, at which the pencil sets off
LAP = 6.0  # seconds on screen for one turn
SNAPSHOTS = 24


class Parameters(Bounded):
    eccentricity: float = parameter(0.7, 0.01, 0.98, "Eccentricity of the ellipse")


class EllipseFoci(Clip[Parameters]):
    poster = "string"
    subtitle_room = tidy_labels = True

    def construct(self) -> None:
        self.orbit = orbit = KeplerOrbit.from_elements(1.0, self.p.eccentricity)
        self.a = min(3.4, 2.1 / orbit.semi_minor_axis)
        self.sun_at = CENTRE - self.a * orbit.centre
        self.ends = CENTRE + np.array([(-self.a, 0), (self.a, 0)])
        self.t, self.turn = self.clock(-orbit.period / 2, "t"), self.clock(START, "turn")
        self.e, self.zoom = self.dial(orbit.eccentricity, "e"), self.dial(0, "zoom")
        self.pull = self.dial(0.3, "pull")
        self.shape = self.live(lambda: KeplerOrbit.from_elements(1.0, self.e()))
        self.foci = self.live(lambda: self.place(np.outer([1, -1], self.shape().centre)))
        self.pencil = self.live(lambda: self.place(self.pull() * self.rim(self.turn())))
        self.lengths = self.live(lambda: np.hypot(*(self.place(self.rim(self.turn())) - self.foci()).T))
        ratio = orbit.apoapsis / orbit.periapsis
        self.bind(ratio=f"{ratio:.{2 if ratio < 1.5 else 1}f}")
        self.tell(
            self.question,
            self.string,
            self.constant,
            self.major_axis,
            self.triangle,
            self.circle,
            self.apsides,
            self.speeds,
        )

    def rim(self, angle: float | Array) -> Array:
        """Points of the ellipse, from its centre and in units of a."""
        return polar(1.0, angle) * (1.0, self.shape().semi_minor_axis)

    def place(self, points: Array) -> Array:
        """On the screen. The zoom makes room for the circle."""
        zoom = self.zoom()
        return np.asarray(CENTRE - (0, 0.5 * zoom) + points * (self.a + zoom * (2.55 - self.a)))

    def question(self) -> None:
        draw, orbit = self.draw, self.orbit
        self.body = self.live(lambda: self.sun_at + self.a * orbit.position(self.t()))
        self.sun, self.planet = (
            draw.star(self.sun_at, float(np.clip(0.36 * self.a * orbit.periapsis, 0.07, 0.17)), layer=5.2),
            planet(draw, self.sun_at, self.body),
        )
        self.ghost = draw.line(self.sun_at + self.a * orbit.path(), "muted", 3, layer=GUIDE, name="orbit")
        self.t.run(orbit.period / LAP)
        self.show(self.sun, self.planet, self.ghost, seconds=1, stagger=0.2)
        self.cue(2)
        self.ask = draw.question(self.text("ask"), (COLUMN, 0.3), size=LARGE, wrap=4.3)
        self.show(self.ask)

    def string(self) -> None:
        draw, foci, pencil, lengths = self.draw, self.foci, self.pencil, self.lengths
        self.play(vanish(self.sun, self.planet, self.ask), dim(self.ghost, to=0.3))
        self.t.stop()
        self.slide = self.dial(0, "slide")
        spots = [lambda: foci()[0], lambda: foci()[1]]
        self.pins = [draw.dot(spots[k], STRANDS[k], 0.11, name="focus") for k in (0, 1)]
        self.names = [
            draw.label(
                f"$F_{k + 1}$", spots[k], partial(self.under, k), STRANDS[k], gap=0.2, opacity=self.apart
            )
            for k in (0, 1)
        ]
        self.strands = [
            draw.line(lambda: slack(foci()[0], pencil(), lengths()[0]), STRANDS[0], layer=3.5, name="strand"),
            draw.line(
                lambda: slack(pencil(), foci()[1], lengths()[1]) - (self.slide() * lengths()[0], 0),
                STRANDS[1],
                layer=3.6,
                name="strand",
            ),
        ]
        self.point = [
            draw.dot(pencil, radius=0.11, name="pencil"),
            draw.label("$M$", pencil, lambda: polar(1.0, self.turn()), gap=0.17),
        ]
        self.show([self.pins, self.names], self.strands[0], self.strands[1], stagger=0.5, seconds=0.6)
        self.show(self.point, seconds=0.4)
        self.play(self.pull.to(1, 1.4))
        self.cue(2)
        drawn = self.live(lambda: min(self.turn(), START + math.tau))
        outline = self.live(lambda: self.place(self.rim(np.linspace(START, drawn(), 145))))
        self.curve = draw.line(outline, "ellipse", name="ellipse")
        self.inside = draw.fill(outline, "ellipse", 0.07)
        self.lay_flat()
        self.cue(3)
        angles = START + math.tau * np.arange(SNAPSHOTS) / SNAPSHOTS
        count = self.live(lambda: float((angles <= self.turn()).sum()))
        bars = (COLUMN + 0.06, RULER, EDGE - 0.06, RULER + 2.6)
        self.record = snapshots(draw, self.place(self.rim(angles)), foci(), count, bars)
        self.show(self.curve, self.record, seconds=0.2)
        self.wait(self.turn.run(math.tau / LAP, until=START + math.tau).remaining)
        self.turn.run(math.tau / LAP)
        self.play(appear(self.inside), vanish(self.ghost))
        self.cue(4)
        self.named = draw.write(
            self.text("foci"), (CENTRE[0], RULER + 0.3), "accent", align="center", size=SMALL
        )
        self.show(self.named)

    def apart(self) -> float:
        """The names of the foci fade as they meet, and as they near the curve."""
        return min(self.distinct(), max(1 - 3 * self.zoom(), 30 * (0.935 - self.e())))

    def distinct(self) -> float:
        """An opacity that falls to nothing as the foci are brought together."""
        return max(1 - 3 * self.zoom(), 16 * self.e() - 2.2)

    def under(self, k: int) -> tuple[float, float]:
        """The name of a focus leans away from the centre when that is near, and from the curve likewise."""
        outwards = float(np.interp(self.e(), (0.2, 0.4, 0.72, 0.9), (1.2, 0, 0, -1.2)))
        return outwards * (2 * k - 1), -1.0

    def lay_flat(self) -> None:
        """A copy of the string straightens under the ellipse, and its two lengths are added up."""
        draw, flat, left = self.draw, self.dial(0, "flat"), self.ends[0, 0]
        knot = self.live(lambda: np.array([left + self.lengths()[0], RULER]))

        def piece(k: int) -> Array:
            ends = carried(self.pencil(), self.foci()[k] - self.pencil(), knot(), math.pi * (1 - k), flat())
            return np.asarray(ends + np.array([(1 - 2 * k) * self.slide() * self.lengths()[1 - k], 0]))

        self.ruler = [draw.line(partial(piece, k), STRANDS[k], 8, name="flat strand") for k in (0, 1)]
        self.ruler.append(draw.dot(lambda: piece(0)[0], radius=0.085))
        self.play(appear(self.ruler, seconds=0.2), flat.to(1, 1.6))
        cm = self.live(lambda: self.lengths() * STRING / (2 * self.a))
        self.addition: list[Part] = [draw.line([(COLUMN, 0.62), (EDGE, 0.62)], "muted", THIN)]
        for y, name, role, value in (
            (1.6, "$M F_1$", STRANDS[0], lambda: cm()[0]),
            (0.92, "$M F_2$", STRANDS[1], lambda: cm()[1]),
            (0.05, self.text("sum"), "ink", lambda: cm().sum()),
        ):
            self.addition += [
                draw.write(name, (COLUMN, y), role, size=LARGE),
                draw.write('${:.1f} "cm"$', (EDGE, y), role, size=LARGE, align="right", values=value),
            ]
        self.show(self.addition)

    def constant(self) -> None:
        self.loop(LAP)

    def major_axis(self) -> None:
        draw = self.draw
        stop_at_next(self.turn, 0, math.tau)
        self.hide(self.record, self.named, seconds=1)
        self.wait(self.turn.remaining)
        self.axis = [draw.guide(self.ends), *(draw.guide([end, (end[0], RULER)]) for end in self.ends)]
        self.cue(2)
        self.play(self.slide.to(1, 1.8), appear(self.axis, delay=1.2))
        self.cue(3)
        middle = np.array([CENTRE[0], RULER - 0.38])
        outwards = np.array([(-1.0, 0.0), (1.0, 0.0)])
        self.length = [
            draw.label("$2 a$", middle, size=LARGE),
            draw.vector(middle + 0.4 * outwards, (self.a - 0.4) * outwards, "muted", THIN),
        ]
        law = "$tint(strand, M F_1) + tint(strand_alt, M F_2) = 2 a$"
        self.results = self.result(law, -1.25)
        self.show(self.length, self.results, stagger=0.5)

    def triangle(self) -> None:
        draw, top = self.draw, self.pencil
        centre, focus = self.live(lambda: self.foci().mean(axis=0)), self.live(lambda: self.foci()[1])
        self.play(self.slide.to(0, 0.6))
        self.wait(self.turn.run(math.tau / LAP, until=self.turn() + math.pi / 2).remaining)

        def length(text: str, one: Place, other: Place, side: Side, role: str = "ink", **style: Any) -> Part:
            middle = derive(lambda start, end: 0.58 * start + 0.42 * end, one, other)
            return draw.label(text, middle, side, role, size=LARGE, gap=0.15, halo=False, **style)

        self.sides = [length("$a$", top, focus, (1, 0.4), STRANDS[1])]
        self.show(self.sides, length("$a$", top, self.foci()[0], (-1, 0.4), STRANDS[0]))
        self.cue(2)
        self.show(draw.dot(CENTRE, radius=0.07), draw.label("$C$", CENTRE, "SW", gap=0.14), seconds=0.4)
        legs = [
            [
                draw.line(lambda: [centre(), top()], "ink", MEDIUM, name="b"),
                draw.label(
                    "$b$",
                    lambda: centre() + np.clip(self.e(), 0.3, 0.42) * (top() - centre()),
                    "W",
                    size=LARGE,
                    gap=0.09,
                    halo=False,
                    opacity=self.distinct,
                ),
            ],
            [
                draw.line(lambda: [centre(), focus()], "ink", MEDIUM, name="c"),
                length("$c$", centre, focus, "S", opacity=self.distinct),
            ],
            [draw.fill(lambda: [centre(), focus(), top()], STRANDS[1], 0.22)],
        ]
        self.show(*legs, draw.right_angle(CENTRE, focus(), top(), "ink"), stagger=self.left(2) / 5)
        self.sides += [part for leg in legs for part in leg]
        self.cue(3)
        self.show(self.result("$a^2 = b^2 + c^2$", -2.65))

    def circle(self) -> None:
        draw, e = self.draw, self.e
        self.clear_stage(self.curve, self.inside, self.pins, self.names, self.strands, self.point, self.sides)

        def on_gauge(value: float) -> Array:
            return np.array([COLUMN + 0.7, -3.3 + 3.3 * value])

        low, high = on_gauge(0), on_gauge(1)
        gauge = [
            draw.write(self.text("eccentricity"), (COLUMN, 1.95), "accent", size=SMALL),
            *self.result("$e = c/a$", 1.0),
            draw.write("$= {:.2f}$", (COLUMN + 1.85, 1.0), size=LARGE, values=e),
            draw.fill(rectangle((low[0] - 0.07, low[1], low[0] + 0.07, high[1])), "faint", 1),
            draw.label("$0$", low, "W", "muted", gap=0.3),
            draw.label("$1$", high, "W", "muted", gap=0.3),
            draw.dot(lambda: on_gauge(e()), "ellipse", 0.14),
        ]
        for body, key in ((EARTH, "earth"), (MERCURY, "mercury"), (HALLEY, "halley")):
            at = on_gauge(body.eccentricity)
            gauge += [
                draw.line([at, at + np.array([0.3, 0])], "muted", THIN),
                draw.label(self.text(key), at, "E", "muted", gap=0.45, size=SMALL),
            ]
        self.play(self.zoom.to(1, 1), appear(gauge))
        self.cue(2)
        self.play(e.to(max(HALLEY.eccentricity, e() + 0.01), 3.6, gently))
        self.cue(3)
        self.play(e.to(0, 4.6, gently))
        merged = draw.label("$tint(strand, F_1) = tint(strand_alt, F_2) = C$", self.foci()[0], "S", gap=0.3)
        self.show(merged)
        self.gauge = [*gauge, merged]

    def apsides(self) -> None:
        draw, orbit, (far, near) = self.draw, self.orbit, self.ends
        self.play(vanish(self.gauge, self.sides), self.e.to(orbit.eccentricity, 1.8), self.zoom.to(0, 1.8))
        self.cue(2)
        self.play(vanish(self.strands, self.point, self.pins[1], self.names[1]), appear(self.sun))
        self.t.run(orbit.period / LAP, start=-orbit.period / 3)
        first = draw.write(self.text("first_law"), (COLUMN, 1.85), fit=4.3)
        self.show(self.planet, first, centre_name(draw, self.sun_at, self.body, (-0.7, -1), 0.28))
        self.wait(self.left(2) - 1)
        self.empty = (
            empty_focus(draw, self.foci()[0]) if orbit.eccentricity > 0.15 else []
        )  # else the Sun hides it
        self.play(vanish(self.pins[0], self.names[0]), appear(self.axis, self.empty))
        split = np.array([self.sun_at[0], RULER])
        for end, name, side, role in ((far, "A", "W", STRANDS[0]), (near, "P", "E", STRANDS[1])):
            self.cue(3 if name == "A" else 4)
            self.show(
                draw.write(self.text(f"point_{name}"), (COLUMN, 1.1 if name == "A" else 0.55), role, fit=4.3),
                draw.dot(end, role, 0.08),
                draw.label(f"${name}$", end, side, role),
                draw.line([self.sun_at, end], role, layer=2.5, name=f"r_{name}"),
                draw.dimension(split, (end[0], RULER), f"$r_{name}$", role, side=1 if name == "A" else -1),
                draw.guide([self.sun_at, split]) if name == "A" else [],
                seconds=1.4,
            )
        self.cue(6)
        self.show(self.result("$tint(strand, r_A) + tint(strand_alt, r_P) = 2 a$", -0.5))

    def speeds(self) -> None:
        draw, orbit, sun = self.draw, self.orbit, self.sun_at
        places, velocities = orbit.state(np.array([orbit.time_at_anomaly(nu / 10) for nu in range(-31, 32)]))
        scale = arrow_scale((-6.9, -3.6, COLUMN - 0.2, 2.3), sun + self.a * places, velocities, 2.3)
        step = self.live(lambda: scale * orbit.state(self.t())[1])
        moving = [
            draw.vector(self.body, step, "velocity", name="velocity"),
            draw.fill(lambda: [sun, self.body(), self.body() + step()], "ink", 0.2, name="swept"),
        ]
        self.play(appear(moving), vanish(self.empty[2:]))
        self.wait(self.left(1) - 2.5)
        marks = [(orbit.period / 2, "A", "W", STRANDS[0]), (0.0, "P", "E", STRANDS[1])]
        for time, name, side, role in sorted(marks, key=lambda mark: (mark[0] - self.t()) % orbit.period):
            self.wait(stop_at_next(self.t, time, orbit.period))
            at, tip = self.body(), self.body() + step()
            beside = at + unit(step()) * max(0.52, math.hypot(*step()) - 0.3)  # clear of the point's name
            self.show(
                draw.fill([sun, at, tip], role, 0.4, name=f"triangle {name}"),
                draw.vector(at, step(), "velocity", name=f"v_{name}"),
                draw.label(f"$vec(v_{name})$", beside, side, "velocity"),
                draw.right_angle(at, sun, tip, "ink"),
            )
            self.t.run(orbit.period / LAP)
        self.cue(3)
        self.hide(moving)
        law = "$tint(strand, r_A) thin tint(velocity, v_A) = tint(strand_alt, r_P) thin tint(velocity, v_P)$"
        self.show(self.result(law, -1.7))
        self.show(draw.write(self.text("times"), (COLUMN, -2.7), "muted", wrap=4.3))

    def result(self, formula: str, y: float) -> list[Part]:
        return self.draw.result(formula, (COLUMN + 0.2, y), size=LARGE, fit=EDGE - COLUMN - 0.4)
