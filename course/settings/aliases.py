"""`[aliases]`: the names under which notes embed our figures."""

import re
from collections.abc import Collection

from course.messages import tr
from course.settings.table import Table

BUILT_IN = {
    f"figure{number}": name
    for number, name in enumerate(
        """polar-basis repulsive-potential repulsive-scattering confining-potential confining-orbit
        power-law-potential power-law-bound power-law-scattering barrier-potential barrier-escape
        barrier-capture repulsive-hyperbola energy-levels runge-lenz-ellipse runge-lenz-parabola
        attractive-hyperbola""".split(),  # noqa: SIM905
        start=52,
    )
}
_SUFFIX = re.compile(r"\.(png|jpe?g|svg|pdf|webp|gif|bmp|tiff?|avif|eps)$")


def alias(name: str) -> str:
    """The form in which an image's name is looked up: no folder, no format, lower case."""
    return _SUFFIX.sub("", re.split(r"[/\\]", name)[-1].strip().lower())


def read_aliases(table: Table, figures: Collection[str]) -> dict[str, str]:
    aliases = dict(BUILT_IN)
    for key in table:
        if isinstance(table.get(key), dict):
            raise table.error(key, tr('Put a name with a dot in quotes: "schema.png" = "polar-basis".'))
        aliases[alias(key)] = str(table.choice(key, figures))
    return aliases
