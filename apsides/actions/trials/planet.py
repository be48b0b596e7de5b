"""The clip of the trial course."""

from scenes.kit import Bounded, Clip


class Planet(Clip[Bounded]):
    def construct(self) -> None:
        self.tell(self.motion)

    def motion(self) -> None:
        t = self.clock()
        self.show(self.draw.dot(lambda: (t(), 0.0)), self.draw.write("$vec(u_theta)$", (0, 1)), seconds=0.2)
        t.run(2)
