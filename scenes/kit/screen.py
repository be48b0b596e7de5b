"""The measures of the screen, in Manim's units: 135 pixels each at 1080p."""

from course.geometry import Box

PIXEL = 1 / 135
FRAME: Box = (-64 / 9, -4.0, 64 / 9, 4.0)
STAGE: Box = (-6.5, -3.65, 6.5, 2.3)  # all that lies under the heading
LEFT: Box = (-6.5, -3.65, 1.3, 2.3)  # the picture
RIGHT: Box = (1.9, -3.65, 6.5, 2.3)  # its graph or its formulas

# Type sizes
LARGE, NORMAL, SMALL, SMALLEST = 62 * PIXEL, 52 * PIXEL, 42 * PIXEL, 34 * PIXEL

# Line widths, in pixels at 1080p
THIN, MEDIUM, BOLD = 2.2, 3.6, 5.5

# Layers, from the bottom up
WASH, GUIDE, LINE, VECTOR, DOT, TEXT = 1.0, 2.0, 3.0, 4.0, 5.0, 6.0
