"""What a column holds, and in what unit, by its heading."""

import re
from typing import Literal, NamedTuple

from course.errors import InputError
from course.measurements.cells import Cell, plain
from course.settings.quantities import read_quantity

Dimension = Literal["length", "time", "angle"]
_BRACKETS = str.maketrans("（）", "()")
PIXEL = r"(?i)pixel_?\{?([xy])\}?"  # Tracker's places on the image, with y downwards
_BODY = r"(?:[ _]?\{?(?:\d{1,2}|[a-z])\}?| .+)?"  # X1, x_A, x Mercure
_ALONG = r"(?:(?:mouvement|position|pos|coord\w*|point|abscisse|ordonnee|cote)\.?[ _]?)?"
_ROLES = {
    "x": rf"{_ALONG}x{_BODY}|abscisses?",
    "y": rf"{_ALONG}y{_BODY}|ordonnees?",
    "z": rf"{_ALONG}z{_BODY}|cote",
    "t": r"t\d?|(?:temps|times?|timestamp|instants?|dates?|datetime|calendar date|duree|epoch)(?:[ _].+)?"
    r"|m?jd\w{0,3}|jours?( julien)?|days?|julian da\w+|heures?|hours?",
    "n": r"[nik]|n[°o]\.?(?: .+)?|#|num\w*|frames?|images?|index|indice|points?|step|pas",
    "r": r"r|rayon(?:[ -]vecteur)?|radius|distance(?:[ _].+)?",
    "theta": r"θ_?\{?r?\}?|theta|angle(?:[ _].+)?|longitude(?:[ _].+)?",
    "T": r"[tp]|.*\b(?:periode?|period_\w+|revolution)\b.*",
    "a": r"[ard]|.*\b(?:demi[- _]grand[- _]axe|semi[- _]?major|rayon (?:de l.)?orbit\w*|orbit\w* radius)\b.*"
    r"|rayon(?: moyen)?(?: r)?|radius|(?:mean )?distance(?:[ _].+)?",
}
DIMENSIONS: dict[str, Dimension] = {"t": "time", "T": "time", "theta": "angle"}
DIMENSIONS |= dict.fromkeys(("x", "y", "z", "r", "a"), "length")
_SI: dict[Dimension, str] = {"length": "m", "time": "s", "angle": "rad"}
_SPELLED = {
    "px": "pix(el)?s?|px",
    "m": "met(re|er)s?",
    "cm": "centimet(re|er)s?",
    "mm": "millimet(re|er)s?",
    "km": "kilomet(re|er)s?",
    "au": r"u\.? ?a\.?|a\.?u\.?|unites? astronomiques?|astronomical units?",
    "s": "sec(onde?)?s?",
    "ms": "milliseconde?s?",
    "min": "minutes?",
    "h": "heures?|hours?|hrs?",
    "d": "jours?|days?|j|d",
    "yr": "annees?|ans?|years?|yrs?|a|y",
    "rad": "radians?",
    "°": "deg(re|ree)?s?",
}


class Unit(NamedTuple):
    """`size` is in SI, and None for pixels or where the file names no unit."""

    name: str = ""
    size: float | None = None

    def named(self, lang: str) -> str:
        scale, space, word = self.name.rpartition(" ")
        return scale + space + ({"d": "j", "yr": "an", "au": "ua"}.get(word, word) if lang == "fr" else word)


class Heading(NamedTuple):
    roles: frozenset[str]
    name: str
    unit: str  # as written


def heading(cell: Cell) -> Heading:
    """ "x (cm)", "x [cm]", "x/cm", "x en cm" or "x_cm"."""
    text = " ".join(str(cell).lstrip("#%").translate(_BRACKETS).split())[:120] if cell != "#" else "#"
    name, unit = text, ""
    if pixel := re.fullmatch(PIXEL, text):
        return Heading(frozenset(pixel[1].lower()), text, "px")
    if (found := re.fullmatch(r"(.+?) ?[(\[](?:en |in )?(.*)[)\]]", text)) or (
        (
            found := re.fullmatch(r"(.+?)(?: en | in | ?/ ?|, ?)(.+)", text)
            or re.fullmatch(r"(.+)[_ ](.+)", text)
        )
        and (any(read_unit(found[2], each) for each in _SI) and found[2].lower() not in ("a", "y", "d"))
    ):
        name, unit = found.groups()
    powered = re.search(r"[²³^/*]|\blog|\bln\b", name)
    roles = {
        role
        for role, pattern in _ROLES.items()
        if not powered
        and re.fullmatch(pattern, plain(name).replace("_", " ") if role in "Ta" else plain(name))
    }
    if not unit and (implied := re.match(r"m?jd|jour|day|julian|heure|hour", plain(name))):
        unit = "h" if implied[0][0] == "h" else "d"
    return Heading(frozenset(roles), name, unit)


def read_unit(text: str, dimension: Dimension) -> Unit | None:
    """The unit of that dimension which `text` names, perhaps after a power of ten."""
    text = re.sub(r"^(?:en |in |[×x*] ?(?=10))", "", text.strip("()[] "))
    scaled = re.fullmatch(
        r"(10\^?[-+(⁻]*[\d⁰¹²³⁴-⁹]+\)?|1e[-+]?\d+|milli(?:ons?|ers)(?: de| of)?) ?(\D.*)", text
    )
    factor, word = scaled.groups() if scaled else ("1", text)
    factor = "1e6" if factor.startswith("million") else "1e3" if factor.startswith("milli") else factor
    word = next((name for name, pattern in _SPELLED.items() if re.fullmatch(pattern, plain(word))), word)
    word = (
        word.lower() if word.lower() in ("s", "h", "cm", "km", "min", "rad") or word in ("M", "MM") else word
    )
    if word == "px":
        return Unit("px") if dimension == "length" else None
    if not re.fullmatch(r"[^\W\d_]+|°", word):
        return None
    try:
        size, scale = read_quantity(f"1 {word}", _SI[dimension]), read_quantity(factor)
    except InputError:
        return None
    return Unit(word if scale == 1 else f"{scale:.0e} {word}", size * scale) if scale > 0 else None
