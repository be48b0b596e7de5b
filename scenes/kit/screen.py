"""The measures of the screen, in Manim's units: 135 pixels each at 1080p."""

from typing import NamedTuple

from course.geometry import Box

PIXEL = 1 / 135
FRAME: Box = (-64 / 9, -4.0, 64 / 9, 4.0)
STAGE: Box = (-6.5, -3.65, 6.5, 2.3)  # all that lies under the heading
LEFT: Box = (-6.5, -3.65, 1.3, 2.3)  # the picture
RIGHT: Box = (1.9, -3.65, 6.5, 2.3)  # its graph or its formulas

SUBTITLES = 0.15  # the share of the frame's height, at its foot, that is theirs
LIFT = 126 * PIXEL  # takes the stage above them. It is a whole number of pixels at 480p and 720p too
HEADLINE = 2.56  # the baseline of the heading in a lifted picture


class Screen(NamedTuple):
    """What the camera shows of a picture that is lifted by that much."""

    lift: float = 0.0

    @property
    def frame(self) -> Box:
        return FRAME[0], FRAME[1] - self.lift, FRAME[2], FRAME[3] - self.lift

    def room(self, border: float = 0.0) -> Box:
        """Where labels may go: in a lifted picture, between the subtitles and the heading."""
        x0, y0, x1, y1 = self.frame
        if self.lift:
            return x0 + border, y0 + SUBTITLES * (y1 - y0) + PIXEL, x1 - border, HEADLINE - 0.18
        return x0 + border, y0 + border, x1 - border, y1 - border


def to_the_foot(box: Box) -> Box:
    """A box of a lifted picture, drawn down to the edge of the frame, for lines that leave that way."""
    return box[0], FRAME[1] - LIFT + 0.05, box[2], box[3]


# Type sizes
LARGE, NORMAL, SMALL, SMALLEST = 62 * PIXEL, 52 * PIXEL, 42 * PIXEL, 34 * PIXEL

# Line widths, in pixels at 1080p
THIN, MEDIUM, BOLD = 2.2, 3.6, 5.5

# Layers, from the bottom up
WASH, GUIDE, LINE, VECTOR, DOT, TEXT = 1.0, 2.0, 3.0, 4.0, 5.0, 6.0
