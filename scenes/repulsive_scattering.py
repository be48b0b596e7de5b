"""Rutherford scattering: why a few alpha particles come back, and what that says of the atom."""

import math

import numpy as np

from course.geometry import Array, Box, Window, arc, polar, rectangle
from physics.constants import ELEMENTARY_CHARGE
from physics.mechanics import coulomb_constant, speed_from_energy
from physics.scattering import closest_approach, deflection, shadow_edge
from scenes.kit import SMALL, Bounded, Clip, appear, dim, parameter, vanish
from scenes.kit.flight import Lens, centred, flown, flyer
from scenes.kit.screen import GUIDE, MEDIUM, to_the_foot
from scenes.props.repulsive_scattering.beam import GM, Beam, foil, nucleus, pushes, shot

WIDE: Box = (-7.05, -3.85, 7.05, 2.3)
PICTURE: Box = (-7.05, -3.85, 0.9, 2.3)
OPEN = to_the_foot(WIDE)
GOLD_CHARGE, GOLD_RADIUS = 79, 144e-12  # m, half the distance between two atoms of the metal
ROW = 1.8  # seconds between two rows of the beam


class Parameters(Bounded):
    energy: float = parameter(5.0, 0.1, 25.0, "Kinetic energy of the alpha particles", "MeV")
    aim: float = parameter(
        0.9, 0.05, 10.0, "Impact parameter of the two branches, in head-on approach distances"
    )


class RepulsiveScattering(Clip[Parameters]):
    poster = "stream"
    subtitle_room = tidy_labels = True

    def construct(self) -> None:
        k = coulomb_constant(2 * ELEMENTARY_CHARGE, GOLD_CHARGE * ELEMENTARY_CHARGE)
        # Only the energy counts, so take a unit mass.
        self.nearest = closest_approach(speed_from_energy(1e6 * ELEMENTARY_CHARGE * self.p.energy), 0.0, k)
        self.bind(
            charge=GOLD_CHARGE,
            nearest=round(self.nearest * 1e15),
            width=round(2 * GOLD_RADIUS * 1e15),
            target=round(self.nearest * 1e15 / 2),
            ratio=int(float(f"{2 * GOLD_RADIUS / self.nearest:.1e}")),
        )
        self.view = centred(WIDE, (1.6, -0.78), 0.8)
        self.rows = Beam(0.3 * (np.arange(-12, 12) + 0.5), self.view, 3.0 * ROW)
        self.tell(self.question, self.beam, self.stream, self.head_on, self.branches, self.angle, self.atom)

    def question(self) -> None:
        t = self.clock(0.0)
        bench, rebound = foil(self.draw, t, np.array([2.6, -0.75]), 2.8, 70)
        self.show(bench, rebound, self.draw.write(self.text("sketch"), (-6.5, -3.6), "muted", size=SMALL))
        t.run(9.0, until=96)
        self.cue(3)
        self.wait(1.0)
        self.show(self.draw.question(self.text("ask"), (-6.5, 1.2), size=0.5, fit=6.2))
        self.wait(t.remaining)

    def beam(self) -> None:
        self.clear_stage()
        draw, view, t = self.draw, self.view, self.clock(0.0, "beam")
        heights = np.linspace(-4.2, 4.2, 61)
        shadow = view(np.column_stack([shadow_edge(1.0, heights, GM), heights]))
        shadow = np.vstack([shadow, [(WIDE[2], WIDE[3]), (WIDE[2], WIDE[1])]])
        t.run(3.0)
        self.show(
            nucleus(draw, view((0, 0))),
            draw.label(self.text("nucleus"), view((0, 0)), "E", "sun", gap=0.5, fit=4.7),
            draw.dot(lambda: self.rows.particles(t()), "ink", 0.06, within=WIDE, name="particles"),
        )
        self.wait(3.0)
        paths = draw.line(view(self.rows.paths()), "hyperbola", 2.6, within=WIDE, opacity=0.7, name="paths")
        self.show(paths, seconds=2.0)
        self.show(
            draw.fill(shadow, "shade", 1, within=WIDE, name="shadow"),
            draw.write(self.text("shadow"), (6.6, -3.3), "muted", align="right", italic=True),
        )
        self.wait(max(0.0, (self.rows.crossing - t()) / t.rate))
        self.flow = t

    def stream(self) -> None:
        self.loop(ROW)

    def head_on(self) -> None:
        self.clear_stage()
        self.flow.stop()
        draw, orbit, view = self.draw, shot(0.0), centred(WIDE, (5.6, -2.7), 2.4)
        graph = Window((-6.4, -1.9, 5.6, 2.1), (-5, 0), (0, 1.5 * orbit.energy))
        x = -np.geomspace(5, 0.6, 60)
        hill = graph(np.column_stack([x, orbit.potential(-x)]))
        start, t = orbit.time_at_radius(4.4, inbound=True), self.clock(0.0, "head on")
        state = self.live(lambda: orbit.state(t()))

        def height(energy: float) -> Array:
            return graph((state()[0][0], energy))

        def potential() -> Array:
            return height(orbit.potential(-state()[0][0]))

        t.set(start)
        self.show(
            draw.fill(np.vstack([hill, graph([(0, 1), (0, 0), (-5, 0)])]), "shade", 1, within=graph.box),
            draw.line(hill, "potential", within=graph.box),
            draw.vector(graph((0, 0)), graph((-5, 0)) - graph((0, 0)), "muted", 2.6, name="axis"),
            draw.label("$r$", graph((-4.95, 0)), "S"),
            draw.line(graph([(-5, orbit.energy), (-1, orbit.energy)]), "hyperbola"),
            draw.label("$E_m$", graph((-5, orbit.energy)), "SE", "hyperbola"),
            draw.label("$E_p = abs(K_any)/r$", graph((-0.5, 0.3)), "C", "potential"),
            draw.line(lambda: [potential(), height(orbit.energy)], "kinetic", 12, name="kinetic"),
            draw.label(
                "$E_c$",
                lambda: height(orbit.energy),
                "N",
                "kinetic",
                size=SMALL,
                opacity=lambda: 5 * abs(state()[1][0]) - 1,
            ),
            draw.guide(lambda: [view(state()[0]), potential()]),
            nucleus(draw, view((0, 0)), 0.2),
            flyer(draw, orbit, view, t, WIDE),
            draw.vector(lambda: view(state()[0]), lambda: 1.5 * state()[1], "velocity", name="velocity"),
        )
        self.show(draw.write(self.text("coulomb"), (-6.4, -3.55), fit=9.0))
        self.cue(2)
        t.run(-start / 5.5, until=0.0)
        self.wait(t.remaining)
        ends = view([(-1, -0.17), (0, -0.17)])
        self.show(
            draw.dimension(ends[0], ends[1], self.text("stopping"), "accent", side=-1, size=SMALL),
            draw.guide([graph((-1, orbit.energy)), ends[0]], "accent", name="stop"),
        )
        self.cue(3)
        self.show(self.draw.result(self.text("stop"), (-6.2, 1.7), fit=7))
        self.cue(4)
        t.run(t.rate, until=orbit.time_at_radius(2.6))
        self.wait(t.remaining)

    def branches(self) -> None:
        self.clear_stage()
        draw, b = self.draw, self.p.aim
        size = max(1.0, b / 1.2)  # of the scene, which grows with a wide aim
        view, flip = centred(WIDE, (1.0, -1.5), 1.45 / size), self.dial(1.0, "flip")
        pushed, pulled = shot(b), shot(b, -GM)
        far, near = pushed.path(9 * size, 161), pulled.path(9 * size, 161)
        # Each has its own clock, which reads zero at its vertex, so that they set off abreast.
        t, early = (self.clock(orbit.time_at_radius(5.5 * size, inbound=True)) for orbit in (pushed, pulled))
        crossing, _, out = pushed.asymptotes
        self.show(
            nucleus(draw, view((0, 0)), float(np.clip(0.7 * view.scale * pulled.periapsis, 0.05, 0.14))),
            draw.label("$O$", view((0, 0)), "S", gap=0.42),
            draw.guide(view([(view.x[0], b), (view.x[1], b)])),
            draw.guide(view([(-3.6 * size, 0), (0, 0)]), "faint"),
            draw.dimension(view((-3.6 * size, 0)), view((-3.6 * size, b)), "$b_impact$"),
        )
        trails = [
            draw.line(lambda: view(flown(pushed, far, t())), "hyperbola", within=WIDE, name="repelled"),
            draw.line(
                lambda: view(flown(pulled, near, early()) * (flip(), 1)), "ink", within=OPEN, name="attracted"
            ),
        ]
        bodies = [flyer(draw, pushed, view, t, WIDE), flyer(draw, pulled, view, early, OPEN)]
        t.run(2.0 * size, until=pushed.time_at_radius(5.5 * size))
        early.run(2.0 * size, until=pulled.time_at_radius(5.5 * size))
        self.show(trails, bodies, seconds=0.2)
        self.wait(t.remaining - 1.4)
        x = -6.5 if pushed.deflection < 2.2 else 2.5  # clear of a path that turns back
        self.show(
            draw.write(self.text("repelled"), (x, 1.7), "hyperbola"),
            draw.write(self.text("attracted"), (-6.5, -3.05), "ink", halo=True),
        )
        self.wait(t.remaining)
        self.cue(2)
        self.play(vanish(bodies, seconds=0.2))
        self.play(flip.to(-1, 2.4))
        self.show(
            draw.guide(
                view([crossing - 9 * size * out, crossing + 9 * size * out]), within=OPEN, name="asymptote"
            )
        )
        self.cue(3)
        self.show(
            draw.line(view(far), "hyperbola", arrows=[0.25], within=WIDE),
            draw.line(view(near * (-1, 1)), "ink", arrows=[0.25], within=OPEN),
            [
                draw.angle(view(crossing), a, a + pushed.deflection, "$D_turn$", "accent")
                for a in (0, math.pi)
            ],
        )
        self.show(
            draw.write(self.text("far_branch"), (x, 1.2), "hyperbola", size=SMALL),
            draw.write(self.text("near_branch"), (-6.5, -3.55), "ink", size=SMALL, halo=True),
            stagger=2.0,
        )

    def angle(self) -> None:
        self.clear_stage()
        draw, view, b = self.draw, centred(PICTURE, (-2.0, -3.2), 1.6), self.dial(1.8, "b")
        orbit = self.live(lambda: shot(b()))
        graph = Window((2.3, -1.5, 6.3, 1.8), (0, 2), (0, math.pi))
        aims = np.linspace(0, 1.8, 73)
        corner = self.live(lambda: view(orbit().asymptotes.crossing))

        def turn() -> float:
            return orbit().deflection

        def law() -> Array:
            done = np.append(b(), aims[aims > b()])
            return graph(np.column_stack([done, deflection(1.0, done, GM)]))

        self.show(
            nucleus(draw, view((0, 0))),
            draw.line(lambda: view(orbit().path(7, 81)), "hyperbola", within=PICTURE, name="path"),
            draw.guide(lambda: view([(view.x[0], b()), (view.x[1], b())])),
            draw.guide(view([(-2.7, 0), (0, 0)]), "faint"),
            draw.dimension(view((-2.7, 0)), lambda: view((-2.7, b())), "$b_impact$"),
            draw.guide(lambda: [corner(), corner() + polar(8, turn())], "accent", within=PICTURE),
            draw.fill(lambda: [corner(), *arc(corner(), 1.0, 0, turn())], "accent", 0.25, name="angle"),
            draw.label(
                "$D_turn$",
                lambda: corner() + polar(1.0, min(turn() / 2, 0.8)),
                lambda: polar(1.0, min(turn() / 2, 0.8)),
                "accent",
                gap=0.3,
            ),
            draw.axes(graph, "$b_impact$", "")[:2],
            draw.write("$b_impact$", (6.5, -2.0)),
            draw.label("$D_turn$", (2.3, 2.0), "E", "accent", gap=0.3),
            draw.ticks(graph, {}, {math.pi / 2: "$90°$", math.pi: "$180°$"}),
            draw.line(law, "accent", name="law"),
            draw.dot(lambda: graph((b(), turn())), name="reading"),
        )
        t = self.clock(0.0).run(3.0, start=-4.4, until=5.0)
        passing = flyer(draw, orbit(), view, t, PICTURE)
        self.show(pushes(draw, orbit, view, t), passing, seconds=0.2)
        self.wait(t.remaining)
        self.remove(*passing)
        self.cue(2)
        self.play(b.to(0.3, self.left(2)))
        self.cue(3)
        whole = graph(np.column_stack([aims, deflection(1.0, aims, GM)]))
        self.add(draw.line(law(), "accent"))
        self.show(draw.line(whole[aims < 0.31][::-1], "accent", name="last stretch"), seconds=1.6)
        self.cue(4)
        self.play(b.to(0.5, 1.6))
        self.show(
            draw.guide(graph([(0, math.pi / 2), (0.5, math.pi / 2), (0.5, 0)])),
            draw.ticks(graph, {0.5: r"$d_0\/2$"}, {}),
        )
        self.cue(5)
        self.show(
            draw.result("$tan D_turn/2 = d_0/(2 b_impact)$", (3.6, -3.05), align="center"),
            draw.remark(self.text("admitted"), (5.3, -3.05), fit=1.5),
        )

    def atom(self) -> None:
        self.clear_stage()
        draw, view, size = self.draw, self.view, GOLD_RADIUS / self.nearest
        o, lens = view((0, 0)), Lens(self, view)
        others, back = self.rows.paths(lambda b: b > 0.5), self.rows.paths(lambda b: b < 0.5)
        beam = [
            draw.line(view(others), "hyperbola", 2.6, within=WIDE, opacity=0.45),
            *draw.result(self.text("tube"), (o[0] + 0.65, o[1] - 0.1), role="accent", fit=4.4),
        ]
        tube = [
            draw.line(lambda: lens(back), "accent", MEDIUM, within=WIDE, name="rebounds"),
            draw.fill(
                lambda: lens(rectangle((-size, -0.5, 0, 0.5))), "accent", 0.16, within=WIDE, name="tube"
            ),
        ]
        core = draw.star(lambda: lens.origin, lambda: max(0.02, 0.14 * lens.scale / view.scale))
        self.show(core, beam, tube, stagger=0.5)
        self.hold()
        self.cue(2)
        self.play(vanish(beam), dim(tube, to=0.8))

        def rim() -> Array:
            return arc(lens.origin, min(size * lens.scale, 12.0))

        atom = [
            draw.fill(rim, "negative", 0.13, within=WIDE),
            draw.line(rim, "negative", MEDIUM, within=WIDE, layer=GUIDE, name="atom"),
        ]
        self.play(appear(atom, seconds=0.2), lens.to(centred(WIDE, (-2.8, o[1]), 2.95 / size), 3.0))
        self.hide(tube, seconds=0.2)
        o = lens.origin
        self.show(
            draw.write(self.text("atom"), (2.2, 1.0), "negative", fit=4.6),
            draw.write(self.text("corridor"), (2.2, 0.2), "accent", fit=4.6),
            draw.vector((2.05, 0.3), 0.98 * (o - (2.05, 0.3)), "accent", 3, name="pointer"),
        )
        self.cue(3)
        lanes = 0.5 * np.array([1.5, -3.5, 4.5, -0.5, 2.5, -5.5, 0.5, -2.5, 5.5, -1.5, 3.5, -4.5])
        through = [
            draw.line(
                lens(shot(y / lens.scale).path(5.5 / lens.scale, 21)),
                "hyperbola",
                3,
                arrows=[0.97],
                within=PICTURE,
            )
            for y in lanes
        ]
        self.show(*through, seconds=1.0, stagger=0.2)
        self.show(self.draw.result(self.text("empty"), (4.4, -1.9), align="center"))
