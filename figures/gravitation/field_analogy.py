"""A charge and a mass make the same pattern of field lines and equipotentials, but for the arrows."""

import math
from contextlib import nullcontext

import numpy as np

from course.geometry import Box, arc, polar
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN
from physics.fields import equipotential_radii, field_line, point_mass

SIZE = (16, 11.6)
STEPS = ("charges", "electric", "masses", "gravitational", "glossary", "laws")
FLOOR = 0.37  # of the pictures, above the table of laws
SLIDES = [(0, FLOOR, 1, 1), (0, 0, 1, FLOOR)]
CORE = 0.125  # the drawn radius of a source
PROBE = 0.66  # the distance of the test particle
GLOSSARY = [
    ("$q$", "$m$"),
    ("$vec(E_field)$", "$vec(G_field)$"),
    ("$V$", "$Phi$"),
    ("$1/(4 pi epsilon_0)$", "$-G$"),
]
# The electric law, then the two sides of the gravitational one.
LAWS = {
    "potential": ("vec(E_field) = -vec(nabla) V", "vec(G_field) =", "-vec(nabla) Phi"),
    "curl": ("vec(nabla) cross vec(E_field) = vec(0)", "vec(nabla) cross vec(G_field) =", "vec(0)"),
    "divergence": (
        r"vec(nabla) dot.op vec(E_field) = rho_q \/ epsilon_0",
        "vec(nabla) dot.op vec(G_field) =",
        "-4 pi G rho",
    ),
    "gauss": (
        r"inline(integral.surf) vec(E_field) dot.op dif vec(S) = Q_int \/ epsilon_0",
        "inline(integral.surf) vec(G_field) dot.op dif vec(S) =",
        "-4 pi G M_int",
    ),
    "poisson": (r"Delta V = -rho_q \/ epsilon_0", "Delta Phi =", "4 pi G rho"),
}


class Parameters(Bounded):
    equipotentials: int = parameter(5, 2, 12, "Number of equipotentials, at equal steps of potential")


def draw(sheet: Sheet, p: Parameters) -> None:
    source(sheet, p, (0, FLOOR, 0.39, 1), "charge")
    source(sheet, p, (0.61, FLOOR, 1, 1), "mass")
    table = sheet.plain((0.39, FLOOR, 0.61, 1))
    sheet.step("electric")
    for key, role, y in (("line", "field", 0.24), ("equipotential", "surface", 0.17)):
        table.line([(0.03, y), (0.22, y)], role, MEDIUM, dashed=role == "surface", name="key")
        table.label(sheet.text(key), (0.24, y), "E", role, size=SMALL)
    sheet.step("glossary")
    for (electric, gravitational), y in zip(GLOSSARY, (0.8, 0.68, 0.56, 0.43), strict=True):
        table.label(electric, (0.25, y))
        table.label("$<->$", (0.5, y), role="muted")
        table.label(gravitational, (0.77, y), blank=True)
    laws(sheet)


def laws(sheet: Sheet) -> None:
    sheet.step("laws")
    table = sheet.plain((0, 0, 1, FLOOR - 0.01))
    table.label(sheet.text("electrostatics"), (0.36, 0.92), "E", "positive", pinned=True)
    table.label(sheet.text("gravitation"), (0.68, 0.92), "E", "field", pinned=True)
    table.line([(0.03, 0.84), (0.97, 0.84)], "ink", THIN)
    for (key, (electric, left, right)), y in zip(LAWS.items(), np.linspace(0.74, 0.08, 5), strict=True):
        table.label(sheet.text(key), (0.03, y), "E", pinned=True)
        table.label(f"${electric}$", (0.36, y), "E", pinned=True)
        table.label(f"${left} {right}$", (0.68, y), "E", pinned=True, blank=f"${left}$")


def source(sheet: Sheet, p: Parameters, box: Box, kind: str) -> None:
    gm, letter, field, potential, role, steps = {
        "charge": (-1.0, "q", "E_field", "V", "positive", STEPS[:2]),
        "mass": (1.0, "m", "G_field", "Phi", "ink", STEPS[2:4]),
    }[kind]
    body, o, probe = point_mass(gm), (0, 0), polar(PROBE, 0.0)
    asked = sheet.answer if kind == "mass" else nullcontext
    sheet.step(steps[0])
    words = sheet.plain(box)
    words.label(sheet.text(kind), (0.5, 0.965))
    space = sheet.space(arc(o, 1), box=(box[0], FLOOR + 0.1, box[2], 0.95), margin=1)
    space.dot(o, role=role, radius=CORE * space.window.scale, name=kind)
    space.label(f"${letter}_1$", o, role="background", size=SMALL)
    space.dot(probe, radius=2.4, name=f"{kind} probe")
    crowded = p.equipotentials > 5
    space.label(f"${letter}_2$", probe, "N", gap=4, backed=crowded)
    space.vector(probe, (0.17, 0), "basis", width=1.0, layer=4.2, name="u_r")
    space.label("$vec(u_r)$", probe + np.array([0.14, 0]), "S", "basis", gap=4, backed=crowded)
    space.dimension(space.offset(o, 0, -14), space.offset(probe, 0, -14), "", name="r")
    space.guide(probe, space.offset(probe, 0, -16))
    space.label("$r$", space.offset((0.58, 0), 0, -14), "S", gap=2, backed=crowded)
    with asked():
        force = body.field(probe) * 0.3 * PROBE**2
        space.vector(probe, force, "force", width=1.9, name=f"{kind} force")
        space.label("$vec(F)$", probe + force * 0.72, "N", "force", gap=3, backed=crowded)

        sheet.step(steps[1])
        for radius in equipotential_radii(0.21, 0.99, p.equipotentials):
            space.fill(arc(o, radius), "surface", 0.045, name="wash")
            space.line(arc(o, radius), "surface", THIN, dashed=True, name=f"{kind} equipotential")
        for angle in (np.arange(6) + 0.5) * math.tau / 6:
            start = polar(1.04 if gm > 0 else CORE, angle)
            line = field_line(body.field, start, 1.04 - CORE, n=8)
            space.line(line, "field", MEDIUM, arrows=[0.36 if gm > 0 else 0.64], name=f"{kind} line")
        space.label(f"$vec({field})$", (0, 0.82), "W", "field", gap=5, backed=crowded)
        level = f"${potential} =$ {sheet.text('constant')}"
        space.label(level, (-0.96, 0), "E", "surface", size=SMALL, gap=0, backed=crowded)
    law, blanks = "1/(4 pi epsilon_0) q_1/r^2" if gm < 0 else "-G m_1/r^2", kind == "mass"
    words.note(f"$vec({field}) = {law} vec(u_r)$", (0.28, 0.08), blank=blanks and f"$vec({field}) =$")
    words.note(f"$vec(F) = {letter}_2 vec({field})$", (0.8, 0.08), blank=blanks and "$vec(F) =$")
