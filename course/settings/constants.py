"""The constants that a formula names: `--let GM=3.986e14`, or `let.GM = 3.986e14` in `[orbits.ID]`."""

from collections.abc import Iterable, Mapping

from course.errors import InputError
from course.messages import about, tr
from course.settings.formula import NAME, WORDS, plain
from course.settings.quantities import read_si

__all__ = ["assignments", "read_constants"]

MOST = 30


def assignments(texts: Iterable[str]) -> dict[str, object]:
    """The value that each NAME=VALUE gives, as typed. One text may hold several, with ; between them."""
    values: dict[str, object] = {}
    for text in (part for each in texts for part in each.strip("; ").split(";")):
        name, _, value = (part.strip() for part in text.partition("="))
        if not (name and value) or "=" in value:
            raise InputError(tr('"{text}" should be one NAME=VALUE, such as GM=3.986e14.', text=text[:100]))
        if name in values:
            raise InputError(tr("{name} is given twice. Keep one of the two.", name=name))
        values[name] = value
    return values


def read_constants(given: object) -> dict[str, float]:
    """Each constant under its name in formulas. One that has a unit is brought to SI."""
    if isinstance(given, str | list):
        given = assignments([given] if isinstance(given, str) else map(str, given))
    if not isinstance(given, Mapping) or len(given) > MOST:
        raise InputError(
            tr("Up to {most} names and values are expected, such as let = {{ GM = 3.986e14 }}.", most=MOST)
        )
    constants = {}
    for typed, value in given.items():
        name = plain(typed)
        if not NAME.fullmatch(name) or not name[0].isalpha() or len(name) > 20:
            raise InputError(
                tr(
                    '"{typed}" cannot name a constant. Use a short name such as k, GM or r_0.',
                    typed=typed[:100],
                )
            )
        if name in WORDS and name != "e":  # a charge or an eccentricity has as good a claim to e
            raise InputError(
                tr('"{name}" already has a meaning in formulas. Give the constant another name.', name=name)
            )
        try:
            constants[name] = read_si(value)
        except InputError as error:
            raise InputError(about(name, error)) from None
    return constants
