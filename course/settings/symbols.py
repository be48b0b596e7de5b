"""`[notation]`: presets, and symbols written in Unicode or in everyday LaTeX."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import replace
from typing import Literal

from course.errors import InputError, nearest
from course.messages import later, tr
from course.notation import GREEK, SPELLINGS, Notation, Symbol
from course.settings.table import Table, choose

LONGEST = 80  # characters as typed

# Whole conventions first, then one choice at a time. A later preset of a list overrides an earlier one.
PRESETS = {
    "prepa": {
        "kinetic_energy": "E_C",
        "potential_energy": "E_P",
        "effective_potential": "E_Peff",
        "force_constant": "Gmm'",
    },
    "syllabus": {"unit_vector": "e", "central_mass": "M", "areal_constant": "C"},
    "university": {
        "unit_vector": "e",
        "angle": "φ",
        "energy": "E",
        "kinetic_energy": "K",
        "potential_energy": "V",
        "effective_potential": "V_eff",
        "force_constant": "C",
        "central_mass": "M",
        "area": "A",
    },
    "agregation": {
        "unit_vector": "e",
        "energy_letter": "ℰ",
        "energy": "ℰ_M",
        "kinetic_energy": "ℰ_C",
        "potential_energy": "ℰ_P",
        "effective_potential": "ℰ_P,eff",
        "force_constant": "α",
        "general_constant": "K",
        "areal_constant": "C",
        "central_mass": "M",
    },
    "gravitation": {
        "gravitational_constant": "𝒢",
        "gravitational_field": "G",
        "areal_constant": "C",
        "area": "A",
    },
    "u_r": {"unit_vector": "u"},
    "e_r": {"unit_vector": "e"},
    "theta": {"angle": "θ"},
    "phi": {"angle": "φ"},
    "E_p,eff": {"potential_energy": "E_p", "effective_potential": "E_p,eff"},
    "V_eff": {"potential_energy": "V", "effective_potential": "V_eff"},
    "E_m": {"energy": "E_m"},
    "E": {"energy": "E"},
    "K": {"force_constant": "K"},
    "alpha": {"force_constant": "α"},
    "C": {"force_constant": "C"},
    "Gmm'": {"force_constant": "Gmm'"},
    "wedge": {"cross": "∧"},
    "times": {"cross": "×"},
}
# A preset's symbol -> what our items then write in place of the thing that had that letter.
STAND_INS = {
    ("central_mass", "M"): ("point", "N"),
    ("areal_constant", "C"): ("ellipse_centre", "Ω"),
    ("force_constant", "C"): ("ellipse_centre", "Ω"),
    ("force_constant", "α"): ("general_constant", "K"),
}
_PRESET_SIGNS = {"θ": "theta", "φ": "phi", "ϕ": "phi", "α": "alpha", "∧": "wedge", "×": "times"}

_SIGNS = GREEK | {
    "varphi": "φ",
    "phi": "ϕ",
    "varepsilon": "ε",
    "epsilon": "ϵ",
    "vartheta": "ϑ",
    "varrho": "ϱ",
    "infty": "∞",
    "prime": "′",
    "odot": "⊙",
    "oplus": "⊕",
    "star": "⋆",
    "wedge": "∧",
    "land": "∧",
    "times": "×",
}
_ARROWS = ("vec", "overrightarrow", "vv", "hat", "widehat", "mathbf", "boldsymbol", "bm", "mathit")
_SCRIPT = ("mathcal", "mathscr", "cal")
_UPRIGHT = ("mathrm", "text", "textrm", "rm", "operatorname")
# Between double quotes, TOML reads the start of \theta, \rho, \nu or \beta as a control character.
_UNESCAPED = str.maketrans({"\t": r"\t", "\r": r"\r", "\n": r"\n", "\b": r"\b", "\f": r"\f", "\x1b": r"\e"})
# A point, or a vector that always has its arrow, can be taken only for another of its kind.
_POINTS = {
    *("centre", "point", "ellipse_centre", "first_focus", "second_focus", "apoapsis", "periapsis"),
    *("barycentre", "tidal_centre", "tidal_point"),
}
_VECTORS = {
    *("radial_vector", "angular_vector", "normal_vector", "torque", "momentum", "runge_lenz"),
    *("electric_field", "eccentricity_vector"),
}
_LETTERS = {"unit_vector", "energy_letter"}  # never seen without a subscript
_HOW = later('Write a letter and its subscript, such as "φ", "V_eff" or \'\\mathcal{E}_m\'.')


def read_notation(table: Table) -> tuple[dict[str, Symbol], dict[str, Symbol]]:
    """The symbols that a `[notation]` table chooses, by name, and the stand-ins that its presets need."""
    names = table.allow([*SPELLINGS, "preset"], later("There is no such symbol."))
    chosen: dict[str, Symbol] = {}
    for word in table.words("preset"):
        with table.at("preset"):
            preset = choose(_PRESET_SIGNS.get(word.strip(), re.sub("[’′]", "'", word)), PRESETS)
        chosen |= {name: read_symbol(text) for name, text in PRESETS[preset].items()}
    own = {}
    for key, name in names.items():
        if name != "preset":
            with table.at(key):
                own[name] = _cross(table.get(key)) if name == "cross" else _letter(table.get(key))
    for name in ("radial_vector", "angular_vector"):
        if name in own and own[name].sub:
            own.setdefault("unit_vector", replace(own[name], sub=""))
    if "unit_vector" in own:  # "e_r" there means the letter e
        own["unit_vector"] = replace(own["unit_vector"], sub="")
    stand_ins = {
        name: read_symbol(text)
        for (taker, letter), (name, text) in STAND_INS.items()
        if taker not in own and chosen.get(taker) == Symbol(letter)
    }
    return chosen | own, stand_ins


def written_alike(chosen: Mapping[str, Symbol], lang: str) -> list[list[str]]:
    """The groups of names that `chosen` writes alike, and that our own notation tells apart."""
    theirs, ours = Notation(lang, chosen.get), Notation(lang, lambda _name: None)
    groups: dict[object, list[str]] = {}
    for name, spelling in SPELLINGS.items():
        if name not in _LETTERS:
            groups.setdefault((theirs.symbol(spelling), name in _POINTS, name in _VECTORS), []).append(name)
    return [names for names in groups.values() if len({ours.symbol(SPELLINGS[name]) for name in names}) > 1]


def _cross(value: object) -> Symbol:
    sign = {"x": "×", "^": "∧", "wedge": "∧", "times": "×"}.get(str(value).strip().lower(), value)
    if (symbol := read_symbol(sign)).base not in ("∧", "×"):
        raise InputError(tr('The cross product is written "∧" or "×".'))
    return Symbol(symbol.base)


def _letter(value: object) -> Symbol:
    if not (symbol := read_symbol(value)).base[0].isalpha():
        raise InputError(tr("A symbol starts with a letter. {remedy}", remedy=tr(_HOW)))
    return symbol


def read_symbol(value: object) -> Symbol:
    """The symbol that a teacher wrote. Arrows are dropped, since each formula adds its own."""
    if not isinstance(value, str) or len(value) > LONGEST:
        raise InputError(
            tr(
                "A symbol is a text in quotes, of {longest} characters at most. {remedy}",
                longest=LONGEST,
                remedy=tr(_HOW),
            )
        )
    text = re.sub(r"\\+", r"\\", value.translate(_UNESCAPED)).strip().strip("$")
    text = re.sub(r"\^\s*(?:\{\s*(?:\\prime|')\s*\}|\\prime|')|['’]", "′", text)
    text = re.sub(r"\\[,;! ]|[\u20d1\u20d7]", "", text)
    text = re.sub(r"[₀-ₜᵢ-ᵪⱼ]+", lambda small: "_" + unicodedata.normalize("NFKC", small[0]), text)
    if text.count("{") != text.count("}"):
        raise InputError(tr('The braces of "{value}" do not match.', value=value))
    head, _, tail = text.partition("_")
    if re.search(r"\\(wide)?hat", head) and not tail:
        raise InputError(
            tr(
                'Vectors are drawn with an arrow, not a hat. Write a unit vector as "e_r". {remedy}',
                remedy=tr(_HOW),
            )
        )
    # Beneath a subscript, a second one follows a comma: E_{P_{eff}} is E_P,eff.
    base, sub = _letters(head), ",".join(_letters(part) for part in tail.split("_"))
    base, sub = base + "′" * sub.count("′"), sub.replace("′", "")
    odd = [char for char in base + sub if not (_is_written(char) or char in "′,∞⊙⊕⋆∧×+-*")]
    if odd or not base or len(base) > 8 or len(sub) > 16:
        cause = (
            tr('"{odd}" cannot be part of a symbol', odd=odd[0])
            if odd
            else tr('"{value}" is not a symbol', value=value)
        )
        raise InputError(f"{cause}. {tr(_HOW)}")
    return Symbol(base, sub, _style(head, base))


def _is_written(char: str) -> bool:
    return char.isalnum() and (
        char in "ℓ" or unicodedata.name(char, "").startswith(("LATIN", "GREEK", "DIGIT"))
    )


def _style(head: str, base: str) -> Literal["italic", "script", "upright"]:
    commands = set(re.findall(r"\\([A-Za-z]+)", head))
    if commands & set(_SCRIPT) or any("SCRIPT CAPITAL" in unicodedata.name(char, "") for char in head):
        if sum(char.isalpha() for char in base) == 1:
            return "script"
    elif commands & set(_UPRIGHT):
        return "upright"
    return "italic"


def _letters(text: str) -> str:
    """Plain Unicode for one level of a symbol."""

    def command(match: re.Match[str]) -> str:
        known = [*_SIGNS, *_ARROWS, *_SCRIPT, *_UPRIGHT]
        if match[1] not in known:
            raise InputError(
                tr(
                    'The LaTeX command "{match}" is not known here.{guess}',
                    match=match[1],
                    guess=nearest(match[1], known),
                )
            )
        return _SIGNS.get(match[1], "")

    letters = re.sub(r"[{}\s]", "", re.sub(r"\\([A-Za-z]+)", command, text))
    if letters in GREEK or letters == "varphi":
        return GREEK.get(letters, "φ")
    return "".join(char if char in "ϕϵϑϱℓ′" else unicodedata.normalize("NFKC", char) for char in letters)
