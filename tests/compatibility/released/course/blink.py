from manim import Square

from scenes.kit import SMALL, STAGE, Clip, appear, dim, vanish


class Blink(Clip):
    def construct(self):
        self.tell(self.come, self.go_away)

    def come(self):
        self.x = self.dial(0.0)
        self.dot = self.draw.dot(lambda: (self.x(), 0), "force")
        self.word = self.draw.write("$r$", (STAGE[0] + 1, 0), size=SMALL, halo=True)
        self.add(Square(0.3))
        self.play(appear(self.dot, self.word, seconds=0.2))

    def go_away(self):
        self.play(self.x.to(0.2, 0.2), dim(self.dot, seconds=0.2), vanish(self.word, seconds=0.2))
