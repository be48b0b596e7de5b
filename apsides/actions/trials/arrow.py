"""The figure of the trial course."""

from figures.kit import Sheet

SIZE = (4, 2)


def draw(sheet: Sheet, p: object) -> None:
    panel = sheet.plain()
    panel.vector((0.1, 0.3), (0.7, 0.0), "force", "$vec(F)$")
    panel.label("été", (0.5, 0.7))
