"""A class's measurements: the marks fall as they were recorded, and the laws are put to the test."""

import numpy as np

from course.geometry import Array, Points, Window, points
from course.measurements.results import Measured
from course.measurements.shown import LAW_NAME, ShownOrbits, shown
from scenes.kit import SMALL, Clip, appear, dim
from scenes.kit.diagram import derive
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, MEDIUM, SMALLEST, THIN

SPACE, WHOLE = (-6.5, -3.65, -0.2, 2.3), (-6.5, -3.65, 6.5, 1.5)
CHART, LOG_CHART = (1.4, -1.25, 6.2, 1.5), (-5.2, -2.85, 0.2, 1.6)
MIDDLE, WIDTH = 3.6, 5.7  # of the results

Parameters = Measured


class Measurement(Clip[Measured]):
    subtitle_room = True

    def construct(self) -> None:
        found = shown(self.p.measurement, self.context)
        self.bind(conclusion=found.words(f"conclusion.{found.finding}"))
        if isinstance(found, ShownOrbits):
            self.table = found
            return self.tell(self.orbits, self.slope, self.mass)
        self.track = found
        self.view = Window.around(SPACE if found.bars else WHOLE, *found.contents, margin=0.55)
        self.tell(
            self.record, *[self.areas] * bool(found.bars), self.verdict, *[self.conic] * bool(found.shape)
        )

    def record(self) -> None:
        draw, track, view = self.draw, self.track, self.view
        t, marks = self.clock(0.0, "t"), view(track.marks)
        corner = np.add(view.box[:2], (0.1, 0.15))
        length, label = track.ruler(1.3 / view.scale)
        end = corner + np.array([length * view.scale, 0])
        tick = np.array([0, 0.1])
        radius = 0.06 if len(marks) < 90 else 0.03
        self.show(
            draw.line([corner + tick, corner, end, end + tick], "muted", THIN, name="scale"),
            draw.label(label, end, "E", "muted", size=SMALLEST, name="scale"),
            draw.dot(lambda: marks[track.mark_times <= t() * (1 + 1e-9)], "ink", radius, name="mark"),
        )
        texts = [(self.text("count"), "ink", 0.3), (self.text("question"), "accent", -0.9)] * bool(track.bars)
        self.opening = [draw.label(text, (MIDDLE, y), role=role, fit=WIDTH) for text, role, y in texts]
        body = draw.dot(lambda: view(track.at(np.array([t()]))[0]), "accent", 0.12, name="body")
        self.show(body, self.opening, seconds=0.4)
        self.seconds = float(np.clip(0.6 * len(track.bars), 7, 18))
        t.run(track.times[-1] / self.seconds, until=track.times[-1])
        self.wait(self.seconds)
        self.hide(body)
        self.show(draw.line(view(track.path), "muted", THIN, name="path"))

    def areas(self) -> None:
        draw, track, view = self.draw, self.track, self.view
        assert track.centre is not None
        centre, t = view(track.centre), self.clock(0.0, "sweep")
        self.hide(self.opening)
        self.chart = chart = Window(CHART, track.duration.span, track.heights.span)
        self.show(
            draw.dot(centre, "sun", 0.1, name="centre"),
            draw.label(track.centre_name, centre, track.centre_side, gap=0.16, name="centre"),
            self._axes(chart, track.time_name, track.rate_name, track.duration.ticks, track.heights.ticks),
        )
        self.cue(2)
        self.sectors: list[Part] = []
        bars = []
        for bar in track.bars:
            outline, error = chart(bar.outline), chart(bar.error)

            def share(start: float = bar.start, end: float = bar.end) -> float:
                return float(np.clip((t() - start) / (end - start), 0, 1))

            def done(end: float = bar.end) -> float:
                return float(t() >= end * (1 - 1e-9))

            bars += [draw.fill(outline, bar.role, lambda done=done: 0.55 * done(), name="bar")]  # type: ignore[misc]
            if np.ptp(error[:, 1]) > 0.02:
                bars.append(draw.line(error, "ink", THIN, opacity=done, name="error"))
            if bar.wedge is not None:
                wedge = view(bar.wedge)
                self.sectors.append(draw.fill(derive(_opened, wedge, share), bar.role, name="sector"))
        ray = draw.line(lambda: [centre, view(track.at(np.array([t()]))[0])], "ink", MEDIUM, name="radius")
        self.show(self.sectors, bars, ray, seconds=0.4)
        t.run(track.times[-1] / self.seconds, until=track.times[-1])
        self.wait(self.seconds)
        self.hide(ray)

    def verdict(self) -> None:
        draw, track = self.draw, self.track
        if not track.bars:
            return self.show(draw.label(track.verdict, (0, 1.9), role=track.role))
        law = draw.line(
            self.chart(track.law), track.role, MEDIUM, dashed=not track.measurement.has_law, name="law"
        )
        lines = [draw.label(track.verdict, (MIDDLE, -2.45), role=track.role, size=SMALL, fit=WIDTH)]
        if track.measurement.has_law:
            lines.insert(0, draw.label(LAW_NAME, self.chart(track.above_law), "N", track.role, size=SMALLEST))
        for row, text in enumerate(track.area_results()):
            lines.append(draw.label(text, (MIDDLE, -3 - 0.52 * row), size=SMALL, fit=WIDTH))
        self.show(law, lines, stagger=0.6)
        self.wait(2)

    def conic(self) -> None:
        draw, track, view = self.draw, self.track, self.view
        conic = track.track.conic
        assert conic
        parts = [each for each in self.mobjects if isinstance(each, Part)]
        self.clear_stage(
            [each for each in parts if each.name in ("mark", "path", "centre", "scale", "sector")]
        )
        self.play(dim(self.sectors, to=0.4))
        self.show(
            draw.line(
                view(track.path if track.ellipse is None else track.ellipse), "ellipse", MEDIUM, name="conic"
            ),
            seconds=2,
        )
        if track.ellipse is not None and conic.centre_at != "both":
            axis = draw.guide(view(conic.at(np.array([0, np.pi]))), name="major axis")
            self.show(axis, draw.dot(view(conic.foci), "ellipse", 0.07, layer=4.5, name="focus"))
        self.cue(2)
        self._column(track.words(f"shape.{track.shape}"), "ellipse", track.conic_results())

    def orbits(self) -> None:
        draw, table = self.draw, self.table
        self.chart = chart = Window(LOG_CHART, table.x, table.y, (True, True))
        self.show(self._axes(chart, table.x_name, table.y_name, table.x_ticks, table.y_ticks))
        self.line = draw.line(chart(table.line), "orbit", MEDIUM, within=LOG_CHART, name="law")
        points = chart(table.points)
        placed: list[Part] = [self.line, draw.dot(points[:500], "ink", 0.08, name="orbit")]
        for index, (point, name) in enumerate(zip(points, table.names, strict=True)):
            if name:
                placed.append(
                    draw.label(
                        name, point, "NW" if index % 2 else "SE", size=SMALLEST, gap=0.1, avoid=placed[:]
                    )
                )
        self.show(placed[1:], stagger=0.3)

    def slope(self) -> None:
        self.play(appear(self.line, seconds=2))
        self.show(
            self.draw.label(self.table.words("line"), (MIDDLE, -2.6), role="orbit", size=SMALL, fit=WIDTH)
        )

    def mass(self) -> None:
        self._column(self.table.verdict, self.table.role, self.table.results())

    def _column(self, heading: str, role: str, results: list[str]) -> None:
        lines = [self.draw.label(heading, (MIDDLE, 1.1), role=role, size=SMALL, fit=WIDTH)]
        lines += [
            self.draw.label(text, (MIDDLE, 0.1 - 0.85 * row), size=SMALL, fit=WIDTH)
            for row, text in enumerate(results)
        ]
        self.show(lines, stagger=0.5)
        self.wait(2)

    def _axes(
        self, chart: Window, across: str, up: str, x: dict[float, str], y: dict[float, str]
    ) -> list[Part]:
        draw = self.draw
        x0, y0, x1, y1 = chart.box
        parts: list[Part] = [
            draw.line([(x0, y1), (x0, y0), (x1, y0)], "muted", THIN, layer=GUIDE, name="axis"),
            draw.label(across, (x1, y0 - 0.5), "SW", gap=0, size=SMALLEST),
            draw.label(up, (x0 - 0.6, y1 + 0.25), "NE", gap=0, size=SMALLEST),
        ]
        marks: list[tuple[Points, Points, str, str]]
        marks = [((chart((at, chart.y[0]))[0], y0), (0, 0.08), text, "S") for at, text in x.items()]
        marks += [((x0, chart((chart.x[0], at))[1]), (0.08, 0), text, "W") for at, text in y.items()]
        for at, step, text, side in marks:
            parts.append(draw.line([at, points(at) + points(step)], "muted", THIN, layer=GUIDE, name="tick"))
            parts += [draw.label(text, at, side, "muted", size=SMALLEST, gap=0.1)] if text else []
        return parts


def _opened(wedge: Array, share: float) -> Array:
    """As much of a sector as has been swept. Its rim is evenly spaced in time."""
    rim = wedge[1:]
    reach = share * (len(rim) - 1)
    tip = [np.interp(reach, np.arange(len(rim)), each) for each in rim.T]
    return np.vstack([wedge[: int(reach) + 2], tip]) if share else wedge[:1]
