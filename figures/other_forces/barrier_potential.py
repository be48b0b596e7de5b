"""For n > 2 attraction beats the centrifugal term near the centre: a barrier, with a chasm behind it."""

import math

import numpy as np

from course.examples.power_laws import landscape
from course.geometry import Window, rectangle
from figures.kit import Bounded, Panel, Sheet
from figures.kit.labels import SMALL
from figures.kit.power_laws import BARRIER_EXPONENT, HIGH_ENERGY, LOW_ENERGY, law_note, named_terms
from figures.kit.strokes import THIN
from figures.kit.wells import level, well
from physics.effective import EffectivePotential

SIZE, PROJECTED_SIZE = (8, 8), (10.6, 7.2)
STEPS = ("terms", "sum", "outside", "inside", "over")
FATES = {"outside": "turns", "inside": "falls", "over": "captured"}


class Parameters(Bounded):
    exponent: float = BARRIER_EXPONENT
    low_energy: float = LOW_ENERGY
    high_energy: float = HIGH_ENERGY


def draw(sheet: Sheet, p: Parameters) -> None:
    curve = landscape(p.exponent)
    summit = curve.energy(1.0)
    low, high = p.low_energy * summit, p.high_energy * summit
    inner, outer = curve.crossings(low, (0.1, 1e3))
    close = p.low_energy > 0.85  # the summit hardly shows above the level
    reach, top = max(2.9, 1.8 * outer), (1.8 if close else 1.4) * high
    graph = sheet.graph((0, reach), (-0.4 * high, top), "$r$", "$E_eff$", left=26)
    law_note(graph, sheet.text("case"), "SE")
    named_terms(graph, curve, (0.3, "right"), (0.8, "left"))

    sheet.step("sum")
    well(graph, curve.energy)

    sheet.step("outside")
    graph.y_mark(low, "$E_ma$", to=reach)
    with sheet.step("over"):
        graph.y_mark(high, "$E_mb$", to=reach)
    far = 0.85 * reach
    with sheet.answer():
        for step, name, energy, span, role, at, headings in (
            ("outside", "a.1", low, (outer, math.inf), "free", 0.88 * reach, [(far, -1), (far, 1)]),
            ("inside", "a.2", low, (0.0, inner), "capture", 0.42 * inner, [(0.45 * inner, -1)]),
            ("over", "b", high, (0.0, math.inf), "capture", 1.0, [(0.45 * inner, -1), (0.7 * reach, -1)]),
        ):
            sheet.step(step)
            level(graph, energy, span, role, solid=True)
            if energy == low:  # the distances of each state, which show why r_max comes before r_min
                graph.line([(min(r, reach), 0) for r in span], role, 2.2, name="range", main=True)
            room = np.ptp(graph.window([(0, low), (0, high)])[:, 1])
            side = "N" if energy == high or room > 15 else "S"
            words = sheet.text("state", name=name, fate=sheet.text(FATES[step]))
            graph.label(words, (at, energy), side, role, gap=5, blank=True)
            for start, way in headings:
                short = min(0.07 * reach, 0.7 * start)
                graph.vector((start, energy), (way * short, 0), role, name="heading")
        sheet.step("outside")
        graph.x_mark(outer, "$r_min$", "free", to=low, side=(0.9, -1))
        if close:
            _summit(sheet, graph, curve, low, (inner, outer))
        sheet.step("inside")
        graph.x_mark(inner, "$r_max$", "capture", to=low, side="S")


def _summit(
    sheet: Sheet, graph: Panel, curve: EffectivePotential, energy: float, ends: tuple[float, float]
) -> None:
    """The top of the barrier, enlarged in a corner, where it cuts the level in two."""
    (inner, outer), rise = ends, curve.energy(1.0) - energy
    x, y = (1.7 * inner - 0.7 * outer, 1.7 * outer - 0.7 * inner), (energy - rise, energy + 1.5 * rise)
    right, top = graph.window.box[2:]
    lens = sheet.panel(Window((right - 84, top - 50, right, top - 8), x, y))
    r, frame = np.linspace(*x, 80), rectangle((x[0], y[0], x[1], y[1]))
    hill = np.column_stack([r, curve.energy(r)])
    lens.fill(frame, "background", 1, layer=3.1)
    lens.fill([(x[0], y[0] - 99 * rise), *hill, (x[1], y[0] - 99 * rise)], "shade", 1, layer=3.2)
    lens.line(frame, "muted", THIN, layer=3.3)
    lens.line(hill, layer=3.3, name="summit")
    for edge, end, role, step in ((x[1], outer, "free", "outside"), (x[0], inner, "capture", "inside")):
        with sheet.step(step):
            lens.line([(edge, energy), (end, energy)], role, layer=3.4, main=True)
            lens.dot((end, energy), role=role)
    lens.label(sheet.text("summit"), (sum(x) / 2, y[1]), "N", "muted", size=SMALL, italic=True)
