"""`[colours]`: a teacher's colours by role."""

import re
from contextlib import suppress

from course.messages import later, tr
from course.settings.items import THEMES
from course.settings.table import Table
from course.themes import ROLES, ThemeName


def read_colours(table: Table) -> dict[ThemeName, dict[str, str]]:
    """The colours of each theme. Print stays grey unless `[colours.print]` says otherwise."""
    names = table.allow([*ROLES, *THEMES], later("There is no such colour role."))
    shared = {role: _colour(table, key) for key, role in names.items() if role in ROLES}
    colours = {}
    for theme in THEMES:
        own = table.table(theme)
        chosen = {
            role: _colour(own, key)
            for key, role in own.allow(ROLES, later("There is no such colour role.")).items()
        }
        colours[theme] = chosen if theme == "print" else shared | chosen
    return colours


def _colour(table: Table, key: str) -> str:
    text = table.text(key)
    if digits := re.fullmatch(r"#?([0-9A-Fa-f]{6})", text):
        return "#" + digits[1].upper()
    from PIL import ImageColor  # only a name or a short form needs it

    with suppress(ValueError):
        if len(channels := ImageColor.getrgb(text)) == 3:  # a fourth would be transparency
            return "#" + bytes(channels).hex().upper()
    raise table.error(key, tr('"{text}" is not a colour. Write it as "#0072B2" or "teal".', text=text))
