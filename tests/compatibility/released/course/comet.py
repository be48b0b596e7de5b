from figures.kit import Bounded, Sheet, parameter
from physics import KeplerOrbit

SIZE = (8, 6)  # cm


class Parameters(Bounded):
    eccentricity: float = parameter(0.7, 0.3, 0.8, "Eccentricity of the orbit")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(1.0, p.eccentricity)
    t = 0.12 * orbit.period
    position, velocity = orbit.state(t)

    space = sheet.space(orbit.path(), position + 0.6 * velocity)
    space.line(orbit.path(), "ellipse", arrows=[0.2])
    space.star((0, 0), "$O$")
    space.guide((0, 0), position)
    space.dot(position, "$M$", "NE")
    with sheet.answer():  # left out of the student's version
        space.vector(position, 0.6 * velocity, "velocity", "$vec(v)$")
        space.vector(position, 0.3 * orbit.acceleration(t), "force", "$vec(F)$", "right")
