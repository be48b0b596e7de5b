"""Two masses attract each other with opposite forces, however unequal they are."""

from figures.kit import Bounded, Sheet, parameter
from figures.kit.pairs import CENTRE, POINT, UNIT, mutual_forces

SIZE = (8, 4.1)
STEPS = ("bodies", "distance", "forces", "law")
RADIUS = 0.115


class Parameters(Bounded):
    mass_ratio: float = parameter(8, 1e-6, 1e6, "Mass at the centre over the other mass, at equal density")


def draw(sheet: Sheet, p: Parameters) -> None:
    space = sheet.space([(-RADIUS, -0.45), (1 + UNIT, 0.2)], margin=5)
    ratio = p.mass_ratio ** (1 / 3)
    first, second = RADIUS * min(1, ratio), RADIUS / max(1, ratio)
    bodies = (CENTRE, first, "earth", "O", 1), (POINT, second, "moon", "M", 2)
    for at, radius, role, name, index in bodies:
        space.ball(at, radius, role, name="body")
        space.dot(at, radius=1.6)
        space.label(f"${name} (m_{index})$", (at[0], radius), "N")
    sheet.step("distance")
    space.guide(CENTRE, POINT)
    space.dimension(CENTRE, POINT, "$r$", offset=-RADIUS * space.window.scale - 7)
    space.vector(POINT, UNIT * POINT, "basis", width=1.1, name="u_r")
    space.label("$vec(u_r)$", (1 + 0.85 * UNIT, 0), "S", "basis", gap=5)

    with sheet.answer():
        sheet.step("forces")
        mutual_forces(space, 0.33)
        sheet.step("law")
        law = (
            "$tint(force, vec(F)_(O -> M)) = -tint(force, vec(F)_(M -> O)) = -(G m_1 m_2)/r^2 thin vec(u_r)$"
        )
        space.note(law, (0.54, -0.35), blank="$vec(F)_(O -> M) =$")
