from course.geometry import Window
from physics import KeplerOrbit
from scenes.kit import LEFT, Bounded, Clip, parameter


class Parameters(Bounded):
    eccentricity: float = parameter(0.7, 0.3, 0.8, "Eccentricity of the orbit")


class CometSpeed(Clip[Parameters]):
    def construct(self) -> None:
        self.tell(self.flight, self.law)  # a method for each beat

    def flight(self) -> None:
        draw, orbit = self.draw, KeplerOrbit.from_elements(1.0, self.p.eccentricity)
        view, t = Window.around(LEFT, orbit.path(), margin=0.5), self.clock()
        comet = self.live(lambda: view(orbit.position(t())))
        self.show(
            draw.star(view((0, 0))),
            draw.line(view(orbit.path()), "ellipse"),
            draw.dot(comet),
            draw.arrow(comet, lambda: 0.7 * orbit.state(t())[1], "velocity", "$vec(v)$"),
        )
        t.run(orbit.period / 6)  # a turn in six seconds, through this beat and the next

    def law(self) -> None:
        self.cue(2)  # wait for the second sentence
        energy = self.draw.write("$E_m = 1/2 m v^2 - K/r$", (2.5, -0.8))
        self.show(energy, self.draw.frame(energy))
