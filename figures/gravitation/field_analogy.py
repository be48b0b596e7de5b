"""A charge and a mass make the same pattern of field lines and equipotentials, but for the arrows."""

import math
from contextlib import nullcontext

import numpy as np

from course.geometry import Box, arc, polar, rectangle
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN
from physics.fields import equipotential_radii, field_line, point_mass

SIZE, PROJECTED_SIZE = (16, 13), (16, 15.4)
STEPS = ("charges", "electric", "masses", "gravitational", "glossary", "laws")
FLOOR = 0.44  # of the pictures, above the table of laws
SLIDES = [(0, 0.5, 1, 1), (0, 0, 1, 0.5)]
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
    "point": (r"V = q_1 \/ (4 pi epsilon_0 r)", "Phi =", r"-G m_1 \/ r"),
    "potential": ("vec(E_field) = -GRAD V", "vec(G_field) =", "-GRAD Phi"),
    "curl": ("CURL vec(E_field) = vec(0)", "CURL vec(G_field) =", "vec(0)"),
    "divergence": (r'op("div") vec(E_field) = rho_e \/ epsilon_0', 'op("div") vec(G_field) =', "-4 pi G rho"),
    "gauss": (
        r"inline(integral.surf) vec(E_field) dot.op dif vec(S) = Q_int \/ epsilon_0",
        "inline(integral.surf) vec(G_field) dot.op dif vec(S) =",
        "-4 pi G M_int",
    ),
    "poisson": (r"Delta V = -rho_e \/ epsilon_0", "Delta Phi =", "4 pi G rho"),
}
COLUMNS = (0.03, 0.38, 0.69)


class Parameters(Bounded):
    equipotentials: int = parameter(5, 2, 12, "Number of equipotentials, at equal steps of potential")


def draw(sheet: Sheet, p: Parameters) -> None:
    floor = SLIDES[0][1] if sheet.projected else FLOOR
    source(sheet, p, (0, floor, 0.39, 1), "charge")
    source(sheet, p, (0.61, floor, 1, 1), "mass")
    table = sheet.plain((0.39, floor, 0.61, 1))
    sheet.step("electric")
    for key, role, y in (("line", "field", 0.24), ("equipotential", "surface", 0.17)):
        table.line([(0.03, y), (0.22, y)], role, MEDIUM, dashed=role == "surface", name="key")
        table.label(sheet.text(key), (0.24, y), "E", role, size=SMALL)
    sheet.step("glossary")
    for (electric, gravitational), y in zip(GLOSSARY, (0.8, 0.68, 0.56, 0.43), strict=True):
        table.label(electric, (0.25, y))
        table.label("$<->$", (0.5, y), role="muted")
        table.label(gravitational, (0.77, y), blank=True)
    laws(sheet, (0, 0, 1, floor - 0.01))


def laws(sheet: Sheet, box: Box) -> None:
    sheet.step("laws")
    table = sheet.plain(box)
    top, first, *rows = np.linspace(0.92, 0.07, len(LAWS) + 2)

    def cell(text: str, column: int, y: float, role: str = "ink", blank: str = "") -> None:
        table.label(text, (COLUMNS[column], y), "E", role, pinned=True, blank=blank)

    def formula(text: str) -> str:
        curl = f'vec(op("{sheet.text("rot")}")) thin'
        return "$" + text.replace("GRAD", 'vec(op("grad")) thin').replace("CURL", curl) + "$"

    cell(sheet.text("electrostatics"), 1, top, "positive")
    cell(sheet.text("gravitation"), 2, top, "field")
    table.line([table.offset((x, top), 0, -8) for x in (0.03, 0.97)], "ink", THIN)
    for column, key in enumerate(("sources", "charge_density", "mass_density")):
        cell(sheet.text(key), column, first)
    for (key, (electric, left, right)), y in zip(LAWS.items(), rows, strict=True):
        if key == "gauss":
            half = (top - first) / 2
            table.fill(rectangle((0.03, y - half, 0.97, y + half)), "accent", 0.12, name="chief law")
        cell(sheet.text(key), 0, y)
        cell(formula(electric), 1, y)
        cell(formula(f"{left} {right}"), 2, y, blank=formula(left))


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
    space = sheet.space(arc(o, 1), box=(box[0], box[1] + 0.09, box[2], 0.955), margin=1)
    space.dot(o, role=role, radius=CORE * space.window.scale, name=kind)
    space.label(f"${letter}_1$", o, role="background", size=SMALL)
    space.dot(probe, radius=2.4, name=f"{kind} probe")
    crowded = p.equipotentials > 5
    space.label(f"${letter}_2$", probe, "N", gap=4, backed=crowded)
    under = space.offset(probe, 0, -7)  # beside the force, which would hide it
    space.vector(under, (0.2, 0), "basis", width=1.0, name="u_r")
    space.label("$vec(u_r)$", under + np.array([0.14, 0]), "S", "basis", gap=4, backed=crowded)
    space.dimension(space.offset(o, 0, -13), space.offset(probe, 0, -13), "", name="r")
    space.guide(probe, space.offset(probe, 0, -16))
    space.label("$r$", space.offset((0.58, 0), 0, -13), "S", gap=3, backed=crowded)
    with asked():
        force = body.field(probe) * 0.3 * PROBE**2
        space.vector(probe, force, "force", width=1.9, name=f"{kind} force")
        space.label("$vec(F)$", probe + force * 0.79, "N", "force", gap=3.5, backed=crowded)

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
        space.label(level, polar(0.99, 2.2), polar(1, 2.2), "surface", size=SMALL, gap=1)
    law, blanks = "1/(4 pi epsilon_0) q_1/r^2" if gm < 0 else "-G m_1/r^2", kind == "mass"
    words.note(f"$vec({field}) = {law} vec(u_r)$", (0.28, 0.08), blank=blanks and f"$vec({field}) =$")
    words.note(f"$vec(F) = {letter}_2 vec({field})$", (0.8, 0.08), blank=blanks and "$vec(F) =$")
