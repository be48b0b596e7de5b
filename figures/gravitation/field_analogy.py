"""A charge and a mass make the same pattern of field lines and equipotentials, but for the arrows."""

import math
from contextlib import nullcontext

import numpy as np

from course.geometry import Box, arc, polar
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN
from physics.fields import equipotential_radii, field_line, point_mass

SIZE = (16, 7.4)
CORE = 0.125  # the drawn radius of a source
PROBE = 0.73  # the distance of the test particle
GLOSSARY = [
    ("$q$", "$m$"),
    ("$vec(E_field)$", "$vec(G_field)$"),
    ("$V$", "$Phi$"),
    ("$1/(4 pi epsilon_0)$", "$-G$"),
]


class Parameters(Bounded):
    equipotentials: int = parameter(5, 3, 5, "Number of equipotentials, at equal steps of potential")


def draw(sheet: Sheet, p: Parameters) -> None:
    source(sheet, p, (0, 0, 0.39, 1), "charge")
    source(sheet, p, (0.61, 0, 1, 1), "mass")
    table = sheet.plain((0.39, 0, 0.61, 1))
    for (electric, gravitational), y in zip(GLOSSARY, (0.76, 0.64, 0.52, 0.39), strict=True):
        table.label(electric, (0.25, y))
        table.label("$<->$", (0.52, y), role="muted")
        with sheet.answer():
            table.label(gravitational, (0.75, y))
    for key, role, y in (("line", "field", 0.15), ("equipotential", "surface", 0.08)):
        table.line([(0.03, y), (0.22, y)], role, MEDIUM, dashed=role == "surface", name="key")
        table.label(sheet.text(key), (0.24, y), "E", role, size=SMALL)


def source(sheet: Sheet, p: Parameters, box: Box, kind: str) -> None:
    gm, letter, field, potential, role = {
        "charge": (-1.0, "q", "E_field", "V", "positive"),
        "mass": (1.0, "m", "G_field", "Phi", "ink"),
    }[kind]
    body, o = point_mass(gm), (0, 0)
    words = sheet.plain(box)
    words.label(sheet.text(kind), (0.5, 0.965))
    space = sheet.space(arc(o, 1), box=(box[0], 0.16, box[2], 0.92), margin=1)
    space.dot(o, role=role, radius=CORE * space.window.scale, name=kind)
    space.label(f"${letter}_1$", o, role="background", size=SMALL)
    probe = polar(PROBE, 0.0)
    space.dot(probe, radius=2.4, name=f"{kind} probe")
    space.label(f"${letter}_2$", probe, "S", gap=4)
    space.vector((-0.6, 0), (-0.24, 0), "basis", width=1.0, name="u_r")
    space.label("$vec(u_r)$", (-0.7, 0), "N", "basis")

    with sheet.answer() if kind == "mass" else nullcontext():
        for radius in equipotential_radii(0.21, 0.96, p.equipotentials):
            space.fill(arc(o, radius), "surface", 0.045, name="wash")
            space.line(arc(o, radius), "surface", THIN, dashed=True, name=f"{kind} equipotential")
        for angle in (np.arange(8) + 0.5) * math.tau / 8:
            start = polar(1.04 if gm > 0 else CORE, angle)
            line = field_line(body.field, start, 1.04 - CORE, n=8)
            space.line(line, "field", MEDIUM, arrows=[0.36 if gm > 0 else 0.64], name=f"{kind} line")
        force = body.field(probe) * 0.21 * PROBE**2
        space.vector(probe, force, "force", width=1.9, name=f"{kind} force")
        space.label("$vec(F)$", probe + force * 0.3, "N", "force", gap=4)
        space.label(f"$vec({field})$", polar(0.8, 3 * math.pi / 8), "NW", "field")
        level = f"${potential} =$ {sheet.text('constant')}"
        space.label(level, (0, -0.92), "N", "surface", size=SMALL, gap=2)
        law = "1/(4 pi epsilon_0) q_1/r^2" if gm < 0 else "-G m_1/r^2"
        words.label(
            f"$vec({field}) = {law} vec(u_r) quad quad vec(F) = {letter}_2 vec({field})$",
            (0.5, 0.07),
        )
