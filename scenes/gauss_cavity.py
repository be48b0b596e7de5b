"""Gauss's theorem gives the field of a ball; a ball less a ball gives a uniform field, and a flat sea."""

import math
from typing import Any

import numpy as np
from manim import linear

from course.examples.cavity import BALL, Cavity, CavityParameters
from course.geometry import Array, Window, arc, normal, polar, rectangle, unit
from physics.fields import Ball
from physics.vectors import rotate
from scenes.kit import SMALL, Clip, appear, dim, vanish
from scenes.kit.label import Label
from scenes.props.gauss_cavity import gauss
from scenes.props.gauss_cavity.gauss import CENTRE, RAYS

Parameters = CavityParameters
COLUMN, WIDTH = 0.9, 5.6
SIZE, FAR = 1.5, 2.0  # the ball's radius on the screen inside a Gauss sphere, and how far that sphere grows
GRAPH = Window((1.7, -3.1, 6.2, -0.4), (0, FAR), (0, 1.1))
PEAK = 0.88  # the least radius at which the field of the shrunken ball is on the graph
SHORT = 0.34  # the scale of a map of the field, where at 1 the ball's field at P is the vector PO
DEPTH = 0.27
NODES = [(0.18, 0.78), (0.18, 0.4), (0.58, 0.4), (0.58, 0.02)]  # of arrows, in the right half of the cavity


class GaussCavity(Clip[Parameters]):
    poster = "add-up"
    subtitle_room = tidy_labels = True

    def construct(self) -> None:
        self.cavity, self.zoom = Cavity(self.p.cavity_radius, self.p.offset), self.dial(0, "zoom")
        self.view = gauss.Section(self.draw, self.cavity, self.zoom)
        self.tell(self.question, self.flux, self.inside, self.outside, self.subtract, self.add_up, self.sea)

    def question(self) -> None:
        draw, cavity, view, bend = self.draw, self.cavity, self.view, self.dial(1)
        surface = self.live(lambda: view(gauss.guessed_surface(cavity, DEPTH, bend())))
        water = gauss.sea(draw, lambda: np.vstack([view(cavity.sea(DEPTH)), surface()]), surface)
        remarks = [
            self.note("verne", 1.5, "muted", italic=True),
            self.note("not_to_scale", -3.4, "muted", size=SMALL, italic=True),
        ]
        self.show(view.rock(), view.hole(cavity.centre), water, remarks, stagger=0.6)
        self.cue(2)
        level = draw.guide(view(arc((0, 0), math.hypot(*cavity.sea(DEPTH)[0]))), "water")
        self.show(level, self.note("curved", -0.5, "water"), seconds=1.5)
        self.cue(3)
        dome = draw.line(surface(), "water", name="dome")
        self.add(dome)
        self.play(bend.to(0, 1.5), dim(level), appear(self.note("flat", -1.6, "accent")))
        self.show(draw.line(surface(), "accent", layer=3.1, name="flat"))

    def flux(self) -> None:
        self.clear_stage()
        draw, radius, shift = self.draw, self.dial(0.85, "sphere"), self.dial(0)
        mass = self.live(lambda: CENTRE + polar(shift(), 0.0))
        cuts = self.live(lambda: gauss.crossings(mass(), radius()))
        counts = [
            [
                draw.dot(lambda k=k: cuts()[k], role, 0.085, name=key),  # type: ignore[misc]
                self.note(key, 1.6 - 0.7 * k, role, values=lambda k=k: len(cuts()[k])),
            ]
            for k, (key, role) in enumerate((("entering", "accent"), ("leaving", "ink")))
        ]
        self.show(draw.dot(mass, "rock", 0.15, name="mass"), gauss.field_lines(draw, mass), stagger=0.4)
        name = draw.label("$Sigma$", lambda: CENTRE - (radius(), 0), "W", "surface", gap=0.1, halo=False)
        self.show([gauss.sphere(draw, radius), name], counts[0], stagger=0.4)
        self.cue(2)
        outwards = polar(1.0, math.tau / 3)
        foot = self.live(lambda: CENTRE + radius() * outwards)
        normals = [
            draw.vector(foot, 0.7 * outwards, "basis", 4.5, name="normal"),
            draw.label("$vec(n)$", lambda: foot() + 0.7 * outwards, outwards, "basis", gap=0.08),
        ]
        self.show(normals, flux := self.note("flux", 0.45), stagger=0.6)
        self.cue(3)
        balance = self.note("balance", -0.7, "surface")
        self.play(radius.to(1.7, 4), appear(balance, delay=1))
        self.cue(4)
        self.hide(balance, flux, seconds=0.4)
        self.play(shift.to(2.3, 2.6), appear(counts[1]))
        self.show(self.note("none", -0.4, "surface"))
        self.cue(5)
        law = self.note("theorem", -2.3, x=COLUMN + 0.2, fit=WIDTH - 0.4)
        self.show(law, draw.frame(law), stagger=0.3)

    def inside(self) -> None:
        self.clear_stage()
        self.r, self.size, self.scale = self.dial(0.4, "r"), self.dial(1.0, "size"), self.dial(2.85, "scale")
        draw, r, size, scale = self.draw, self.r, self.size, self.scale
        ball = self.live(lambda: Ball(1.0, size()))

        def strength(radius: Array) -> Array:
            return GRAPH(np.stack([radius, -ball().radial_field(radius)], axis=-1))

        def inner() -> Array:
            return strength(np.array([0, min(size(), r())]))

        def outer() -> Array:
            return strength(np.geomspace(min(max(size(), PEAK), r()), r(), 50))

        def beyond() -> float:
            """Comes to 1 as the ball shrinks and the curve's peak leaves the graph."""
            return float(np.clip((PEAK + 0.04 - size()) / 0.08, 0, 1))

        top, lower = GRAPH([(each, each**-2) for each in (PEAK, PEAK + 0.01)])
        reading = self.live(lambda: strength(np.array(r())))
        self.show(
            [
                gauss.disc(draw, CENTRE, lambda: scale() * size(), "rock", 0.18, name="ball"),
                gauss.disc(draw, CENTRE, lambda: scale() * min(r(), size()), "rock", 0.3, name="enclosed"),
            ],
            [
                gauss.sphere(draw, lambda: scale() * r()),
                draw.vector(
                    lambda: CENTRE + scale() * r() * RAYS,
                    lambda: (0.75 + 0.13 * scale()) * ball().field(r() * RAYS),
                    "field",
                    name="field",
                ),
                draw.dot(CENTRE, radius=0.06),
                draw.vector(CENTRE, lambda: (scale() * r(), 0), "ink", 3, name="radius"),
                draw.label("$r$", lambda: CENTRE + polar(scale() * r(), 0), "E", gap=0.1, halo=False),
            ],
            [
                draw.axes(GRAPH, "$r$", "$norm(vec(G_field))$"),
                draw.label("$R$", lambda: GRAPH((size(), 0)), "S", "rock", halo=False),
                draw.fill(lambda: GRAPH(rectangle((0, 0, size(), GRAPH.y[1]))), "rock", 0.18),
                draw.line(
                    inner,
                    "field",
                    within=(*GRAPH.box[:3], top[1]),
                    opacity=lambda: 1 - beyond(),
                    name="inner",
                ),
                draw.line(outer, "field", name="curve"),
                draw.vector(top, 0.3 * unit(top - lower), "field", opacity=beyond, name="beyond"),
                draw.guide(lambda: [GRAPH((r(), 0)), reading()], "surface"),
                draw.dot(reading, "surface", name="reading"),
            ],
            stagger=0.5,
        )
        self.cue(2)
        law = self.note("quotient", 1.35, x=COLUMN + 0.2, fit=WIDTH - 0.4)
        self.show(law, draw.frame(law), stagger=0.3)
        self.cue(3)
        self.play(r.to(1, self.left(3) - 1))
        self.growth = draw.write(r"$prop r^3\/r^2 = r$", GRAPH((0.14, 1.19)), "field")
        self.show(self.growth)

    def outside(self) -> None:
        self.play(self.scale.to(SIZE, 1.2))
        self.play(self.r.to(FAR * 0.96, 3.4))
        self.show(self.draw.write(r"$prop 1\/r^2$", GRAPH((1.4, 0.72)), "field"))
        self.cue(2)
        self.hide(self.growth, seconds=0.4)
        self.play(self.size.to(0.08, 2.6))
        self.wait(1.6)
        self.play(self.size.to(1, 1.4))
        self.show(self.growth, seconds=0.4)

    def subtract(self) -> None:
        self.clear_stage()
        cavity, view, slide = self.cavity, self.view, self.dial(1)
        ring = polar(1.0, np.arange(6) * math.tau / 6)
        nodes, grid = cavity.radius * RAYS, np.vstack([0.46 * ring[:, ::-1], 0.92 * RAYS])
        p = cavity.centre + polar(0.62 * cavity.radius, -0.5)
        grid = np.vstack([grid[np.hypot(*(grid - p).T) > 0.22], p])
        away = np.array([2.6, -0.52 - cavity.offset])
        centre = self.live(lambda: cavity.centre + away * (slide(), 1 - (1 - slide()) ** 3))
        full = view.arrows(grid, SHORT * BALL.field(grid), "positive", "full")
        outwards = SHORT * cavity.source.second.field(cavity.centre + nodes)
        small = min(1.0, 0.34 / cavity.radius)  # it must fit under the formulas, until it moves in
        share = self.live(lambda: 1 + slide() * (small - 1))
        negative = [
            view.hole(centre, "negative", 0.2, "negative", share),
            self.draw.label("$-rho$", lambda: view(centre()), "S", "negative", gap=0.4, halo=False),
        ]
        other = view.point(centre, "$O'$", "W", "negative centre")
        density = self.draw.label("$rho$", view((0.62, 0)), role="positive")
        point = view.point(p, "$P$", "NE", "point")
        maps = [
            full,
            view.arrows(
                lambda: centre() + share() * nodes, lambda: share() * outwards, "negative", "negative"
            ),
        ]
        self.ground = view.rock()
        self.show(self.ground, [full, density, point], stagger=0.5)
        self.cue(2)
        self.show(self.note("enclosed", 1.8, "rock"), self.note("full", 0.75, "positive"), stagger=2.0)
        self.cue(3)
        self.show(self.note("any_radius", 1.95, "accent", x=COLUMN + 4.3, size=SMALL, italic=True, fit=1.4))
        self.cue(4)
        self.show([negative, other, maps[1]], self.note("negative", -0.25, "negative"), stagger=0.8)
        self.cue(5)
        self.play(slide.to(0, 2.5), dim(full, to=0.3, seconds=2.5))
        self.angle = self.dial(cavity.angle, "angle")
        self.moved = moved = self.live(lambda: Cavity(cavity.radius, cavity.offset, self.angle()))
        self.ground.append(view.hole(lambda: moved().centre))
        self.play(appear(self.ground[-1]), vanish(negative, maps, density))
        roomy = cavity.radius > 0.4 and cavity.offset > 0.15
        at = view(cavity.centre + polar(0.5 * cavity.radius, math.pi / 2)) if roomy else (COLUMN + 1, -1.5)
        self.empty = [self.draw.label("$tint(positive, rho) - tint(negative, rho) = 0$", at), *point, *other]
        self.show(self.empty[0])

    def add_up(self) -> None:
        """At this scale the two fields are the vectors O'P and PO, which close on O'O wherever P is."""
        cavity, view, turn, chain = self.cavity, self.view, self.dial(0.3), self.dial(0, "chain")
        centre, source = cavity.centre, cavity.source
        p = self.live(lambda: centre + polar(cavity.radius * (0.56 + 0.1 * math.cos(3 * turn())), turn()))
        first, second = (
            self.live(lambda: source.first.field(p())),
            self.live(lambda: source.second.field(p())),
        )
        start = self.live(lambda: p() - chain() * second())
        self.play(vanish(self.empty, seconds=0.4), self.zoom.to(1, 1.4))
        self.show(
            view.point(centre, "$O'$", lambda: centre - p() + (0, 0.1), "cavity centre"),
            view.point(
                p, "$P$", lambda: normal(second()) * (1 - chain()) + unit(second()) * chain(), "point"
            ),
        )
        self.show(view.arrows(p, first, "positive", "first", 7))
        self.show(view.arrows(start, second, "negative", "second", 7))
        self.cue(2)
        self.play(chain.to(1, 1.6))
        total = view.arrows(start, lambda: first() + second(), "field", "total", 9)
        name = self.draw.label("$vec(G_field)$", view(0.45 * centre), "W", "field", halo=True)
        self.show([total, name], self.note("chasles", -1.4), stagger=0.4)
        self.cue(3)
        self.play(turn.to(math.tau + 0.3, 6))
        self.cue(4)
        law = self.note("sum", -2.8, "field", x=COLUMN + 0.2)
        self.law = [law, *self.draw.frame(law)]
        self.show(self.law)

    def sea(self) -> None:
        self.clear_stage(self.law, self.ground)
        draw, view, cavity, depth = self.draw, self.view, self.moved, self.dial(0.001)
        nodes = self.cavity.radius * np.vstack([NODES, np.multiply(NODES, (-1, 1))])
        tails = self.live(lambda: cavity().centre + rotate(nodes, self.angle() - self.cavity.angle))
        shore = self.live(lambda: view(cavity().sea(depth())))
        short = 0.24 * self.cavity.radius / self.cavity.offset
        field = view.arrows(tails, lambda: short * cavity().source.field(tails()), "field", "uniform", 4.5)
        self.show(field, self.note("uniform", 1.4, "field"), stagger=0.3)
        self.show(gauss.sea(draw, shore, lambda: shore()[[0, -1]]), seconds=0.2)
        self.play(depth.to(DEPTH, 2.5, linear))
        lowest = min(0.0, cavity().sea(DEPTH)[0, 1] / self.cavity.offset)  # O, or the sea if that is lower
        self.show(
            draw.guide(lambda: view(np.outer([lowest, 1], cavity().centre)), "ink"),
            view.point(
                lambda: cavity().centre, "$O'$", lambda: polar(1, self.angle() + 1.9), "cavity centre"
            ),
            draw.right_angle(
                lambda: shore()[[0, -1]].mean(axis=0),
                lambda: view(cavity().centre * (lowest - 1)),
                lambda: shore()[0],
                "ink",
            ),
            self.note("plane", 0.2, "water"),
            self.note("light", -0.4, "muted", size=SMALL, italic=True),
        )
        self.cue(2)
        self.wait(0.8)
        self.play(self.zoom.to(0, 1.4))
        self.play(self.angle.to(0.1, 2.4))
        self.play(self.angle.to(self.cavity.angle, 2.4))

    def note(self, key: str, y: float, role: str = "ink", x: float = COLUMN, **style: Any) -> Label:
        return self.draw.write(self.text(key), (x, y), role, **{"fit": WIDTH, **style})
