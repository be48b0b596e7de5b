"""The energy budget of a launch: the climb in the Earth's well, and the whole cost cut into tiles."""

import math
from collections.abc import Callable

import numpy as np

from course.examples.missions import Launch
from course.geometry import Array, Box, Window, rectangle
from physics.satellites import ground_energy
from scenes.kit.diagram import Diagram
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, MEDIUM, SMALL

_MOST_TILES = 4000


class Well:
    """The potential energy against altitude. `lifted` and `pushed` go from 0 to 1, in that order."""

    def __init__(
        self,
        draw: Diagram,
        launch: Launch,
        box: Box,
        lifted: Callable[[], float],
        pushed: Callable[[], float],
    ) -> None:
        self.draw, z, floor = draw, launch.altitude, launch.energies(0).potential
        self.pad = ground_energy(
            launch.gm, launch.radius, launch.rotation, launch.sites[0].latitude, launch.mass
        )
        self.high, self.final = self.pad + launch.energies(z).potential - floor, launch.energies(z).mechanical
        self.kinetic = (
            launch.energies(z).kinetic,
            launch.gift(launch.sites[0].latitude),
        )  # in orbit, on the pad
        self._crossed = z > launch.radius / 4  # the curve then runs through the prices
        radii = np.geomspace(launch.radius, 2.4 * (launch.radius + z), 80)
        self.view = view = Window(box, (0, radii[-1] - launch.radius), (1.04 * floor, 0))
        curve = view([(h, launch.energies(h).potential) for h in radii - launch.radius])

        named = (curve[-4], "N") if box[3] - curve[-4, 1] > 0.8 else (curve[52], "SE")

        def reached() -> float:
            return self.pad + launch.energies(lifted() * z).potential - floor

        def bead() -> Array:
            return view((lifted() * z, reached() + (self.final - self.high) * pushed() ** 2))

        def bar(low: float, high: float) -> Array:
            return view([(z, low), (z, low), (z, high), (z, high)]) + np.outer([-1, 1, 1, -1], (0.09, 0))

        self.scenery = [
            draw.fill(np.vstack([curve, [(box[2], box[1]), box[:2]]]), "shade", 1, layer=0.5),
            draw.line(curve, "potential", 4.5, name="potential"),
            draw.axes(view, "", "")[:2],
            draw.write(
                draw.context.text("altitude"), (box[2], box[3] + 0.2), "muted", align="right", size=SMALL
            ),
            draw.label("$0$", (box[0], box[3]), "W", "muted", size=SMALL),
            draw.label("$E_p$", *named, "potential", gap=0.2),
            draw.ticks(view, {z: ""}, {}),
            draw.label("$z$", view((z, 0)), "SE"),
            draw.write("$E$", (box[0] - 0.16, box[3] + 0.24), align="right"),
            draw.guide(view([(z, 0), (z, floor)]), "faint"),
        ]
        self.bead = draw.dot(bead, radius=0.13, name="bead")
        self.climb = draw.fill(lambda: bar(self.pad, reached()), "potential", 1, layer=3.2, name="climb")
        self.push = draw.fill(
            lambda: bar(self.high, view.data(bead())[1]), "kinetic", 1, layer=3.2, name="push"
        )

    def joules(self, *energies: float) -> str:
        """One less the other, in the total's power of ten, with the decimals that make the sums right."""
        total, push = self.final - self.pad, self.final - self.high
        power = math.floor(math.log10(abs(total)))
        sums = np.array([(total, self.high - self.pad, push), (*self.kinetic, push)]) / 10.0**power
        decimals = next((n for n in (2, 3, 4) if np.allclose(sums.round(n) @ (1, -1, -1), 0)), 2)
        terms = " - ".join(f"{each / 10**power:.{decimals}f}" for each in energies)
        return f'{terms if len(energies) == 1 else f"({terms})"} times 10^({power}) "J"'

    def level(self, energy: float, symbol: str, role: str) -> list[Part]:
        ends = self.view([(x, energy) for x in self.view.x])
        return [
            self.draw.line(ends, role, MEDIUM, layer=GUIDE),
            self.draw.label(symbol, ends[0], "W", role, gap=0.24),
        ]

    def step(self, low: float, high: float, text: str, role: str) -> list[Part]:
        """A band between two energies, with its price inside, or just clear of it if it is thin."""
        (left, bottom), (right, top) = self.view([(0, low), (self.view.x[1], high)])
        y = (bottom + top) / 2
        if top - bottom < 0.5:
            y = min(bottom, self.view.box[3] - 0.6) - 0.35 if low > self.pad else top + 0.3
        return [
            self.draw.fill(rectangle((left, bottom, right, top)), role, 0.13),
            self.draw.label(
                text, (right, y), "W", role, size=SMALL, fit=3.3, gap=0.06, halo=self._crossed, pinned=True
            ),
        ]


def tiles(draw: Diagram, count: float, corner: Array, side: float) -> tuple[list[Part], Part]:
    """`count` square tiles laid in rows, and one more that stands apart, in the lower left corner."""
    columns = math.ceil(math.sqrt(count))
    size, (rows, rest) = min(side / columns, (side + 0.4) / (columns + 1)), divmod(count, columns)
    one = draw.fill(corner + size * rectangle((0, 0, 1, 1)), "kinetic", 1, layer=3.5, name="tile")
    corner = corner + np.array([size + 0.4, 0])
    outline = [(0, 0), (columns, 0), (columns, rows), (rest, rows), (rest, rows + 1), (0, rows + 1)]
    whole = [draw.fill(corner + size * np.array(outline), "accent", 0.5, name="total")]
    if count < _MOST_TILES:
        joints = [
            point
            for k in range(1, columns)
            for point in (
                (k, 0),
                (k, rows + 1),
                (np.nan, np.nan),
                (0, min(k, rows)),
                (columns, min(k, rows)),
                (np.nan, np.nan),
            )
        ]
        whole.append(draw.line(corner + size * np.array([*joints, (0, 0)]), "background", 3))
    return whole, one
