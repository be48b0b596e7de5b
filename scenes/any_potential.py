"""A teacher's own potential: read the motion from the effective potential, then watch it happen."""

import numpy as np

from course.any_potential.motion import Launch, Motion
from course.geometry import Array, Window, arc, polar
from course.typesetting.typesetter import typeset
from scenes.kit import SMALL, Clip, appear, vanish
from scenes.kit.screen import GUIDE, MEDIUM, SMALLEST, THIN

SPACE = (-6.5, -3.65, -0.4, 2.3)
GRAPH = (1.2, -2.2, 6.2, 1.05)
TOP, BOTTOM = (3.5, 1.8), (3.3, -3.3)  # a line of formulas above the graph, and one below
WIDTH = 6.2  # of those lines

Parameters = Launch


class AnyPotential(Clip[Launch]):
    subtitle_room = tidy_labels = True

    def construct(self) -> None:
        self.motion = motion = Motion(self.p)
        self.bind(potential=motion.defined)
        self.rings = {name: arc((0, 0), r) for name, r in motion.turning_points.items()}
        self.view = Window.around(SPACE, motion.path, (0, 0), *self.rings.values(), margin=0.5)
        self.graph = Window(GRAPH, motion.distances, motion.energies)
        self.t = self.clock(motion.span[0], "t")
        ending = {"circular": self.circle, "bound": self.bound, "scattering": self.escape, "falls": self.fall}
        self.tell(self.question, self.potential, self.level, self.flight, ending[motion.kind])

    def question(self) -> None:
        draw, motion, view = self.draw, self.motion, self.view
        centre, start = view((0, 0)), view(motion.start)
        self.centre = [draw.dot(centre, "sun", 0.09), draw.label("$O$", centre, "SW", gap=0.1, halo=True)]
        self.launch = [draw.dot(start, "ink", 0.08), draw.label("$M_0$", start, "SE", gap=0.12, halo=True)]
        if motion.speed:
            arrow = 0.9 * motion.heading
            self.launch.append(draw.vector(start, arrow, "velocity"))
            self.launch.append(draw.label("$vec(v_0)$", start + arrow, "NE", "velocity", gap=0.1, halo=True))
        formula = f"$E_p (r) = {motion.formula}$"
        x0, y0, x1, y1 = typeset(formula, self.context).bounds
        if (x1 - x0) * SMALLEST > WIDTH or y1 - y0 > 3.2:
            formula = self.text("given")
        middle = (TOP[0], -0.5)
        large = draw.label(formula, middle, size=0.55, fit=WIDTH)
        self.formula = draw.label(formula, TOP, size=SMALL, fit=WIDTH), large
        self.constants = [
            draw.label(f"${each}$", (middle[0], -1.75 - 0.5 * row), role="muted", size=SMALL, fit=WIDTH)
            for row, each in enumerate(motion.constants if len(motion.constants) <= 4 else ())
        ]
        self.show(self.centre, [large, *self.constants], stagger=0.4)
        self.cue(2)
        self.show(self.launch)

    def potential(self) -> None:
        draw, motion, graph = self.draw, self.motion, self.graph
        (x0, y0, x1, y1), (low, high) = GRAPH, motion.energies
        axes = draw.axes(Window(GRAPH, (0, 1), (0, 1)), "$r$", "$E_eff$")
        if low < 0 < high:
            zero = graph((0, 0))[1]
            axes.append(draw.line([(x0, zero), (x1, zero)], "faint", THIN, layer=GUIDE, name="zero"))
            if min(abs(motion.energy), high) > 0.13 * (high - low):
                axes.append(draw.label("$0$", (x0, zero), "W", "muted", size=SMALL))
        self.hide(self.formula[1], *self.constants)
        self.show(self.formula[0], axes)
        self.cue(2)
        self.note = draw.label("$E_eff = E_p + L^2/(2 m r^2)$", BOTTOM, size=SMALL, fit=WIDTH)
        curve = draw.line(graph(motion.curve), within=(x0, y0, x1, y1), name="potential")
        self.play(appear(self.note), appear(curve, seconds=3))

    def level(self) -> None:
        draw, motion, graph = self.draw, self.motion, self.graph
        height, role = graph((0, motion.energy))[1], motion.role
        self.show(
            draw.guide([(GRAPH[0], height), (GRAPH[2], height)], role),
            draw.label("$E_m$", (GRAPH[0], height), "W", role, size=SMALL),
        )
        self.cue(2)
        self.show(
            draw.fill(graph(motion.forbidden), "shade", 1), draw.line(graph(motion.level), role, name="level")
        )
        self.hide(self.note)
        crowded = motion.kind == "bound" and (motion.outer - motion.inner) * graph.scale < 0.9
        for (name, r), side in zip(motion.turning_points.items(), ("SW", "SE"), strict=False):
            foot = (graph((r, 0))[0], GRAPH[1])
            self.show(
                draw.guide([foot, (foot[0], height)]),
                draw.label(
                    f"${name}$", np.add(foot, (0, -0.1)), side if crowded else "S", role, size=SMALL, gap=0.06
                ),
                draw.guide(self.view(self.rings[name]), name="ring"),
            )

    def flight(self) -> None:
        draw, motion, view = self.draw, self.motion, self.view
        state = self.live(lambda: motion.orbit.polar(self.t()))
        body = self.live(lambda: view(polar(state()[0], state()[2])))
        track = view(motion.path)

        def trail() -> Array:
            if self.t() >= motion.span[1]:
                return track
            return np.vstack([track[: np.searchsorted(motion.times, self.t(), "right")], body()])

        self.play(
            vanish(self.launch),
            appear(
                draw.line(trail, motion.role, MEDIUM, name="path"),
                draw.line(lambda: [view((0, 0)), body()], "muted", THIN, name="radius"),
                draw.dot(body, "ink", 0.11, layer=6.5, name="body"),
                draw.dot(lambda: self.graph((state()[0], motion.energy)), "ink", 0.11, name="bead"),
            ),
        )
        first, last = motion.span
        seconds = float(np.clip(4 * motion.turns, 13, 30))
        if motion.closes:  # the body goes on round its path
            self.t.run((last - first) / seconds)
        else:
            self.t.run((last - first) / (seconds + 6 * (motion.kind == "bound")), until=last)
        self.wait(seconds)

    def bound(self) -> None:
        self.conclude()
        if self.motion.apsides:
            centre, reach = self.view((0, 0)), self.motion.outer * self.view.scale + 0.12
            ends = [centre + polar(reach, direction) for direction in self.motion.apsides]
            self.cue(2)
            self.show(self.draw.line([ends[0], centre, ends[1]], "accent", THIN, name="apsis"))
            self.show(self.draw.angle(centre, *self.motion.apsides, "$Delta theta$", "accent", radius=reach))

    def circle(self) -> None:
        self.conclude()

    def escape(self) -> None:
        self.conclude()

    def fall(self) -> None:
        self.conclude()

    def conclude(self) -> None:
        results = list(self.motion.results()) or self.motion.givens
        while len(results) > 1 and self._too_wide(" $quad$ ".join(results)):
            results.pop(0)
        self.show(
            self.draw.label(" $quad$ ".join(results), BOTTOM, role=self.motion.role, size=SMALL, fit=WIDTH)
        )

    def _too_wide(self, text: str) -> bool:
        return bool(typeset(text, self.context).bounds[2] * SMALLEST > WIDTH)
