"""The one table of symbols.

Formulas are written with the spellings below (`E_eff`, `u_theta`, `R_Earth`). Each spelling has a name,
under which a teacher replaces its symbol everywhere at once.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

GREEK = dict(
    zip(
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon "  # noqa: SIM905
        "phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega ell oo".split(),
        "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩℓ∞",
        strict=True,
    )
)


@dataclass(frozen=True)
class Symbol:
    """A letter or a product of letters, in Unicode, with its subscript. Formulas add arrows and dots."""

    base: str
    sub: str = ""
    style: Literal["italic", "script", "upright"] = "italic"

    @property
    def is_product(self) -> bool:
        return self.style == "italic" and sum(char.isalpha() for char in self.base) > 1


# name -> spelling in formulas
SPELLINGS = {
    "centre": "O",
    "point": "M",
    "radius": "r",
    "inverse_radius": "u_inverse",
    "angle": "theta",
    "time": "t",
    "period": "T",
    "unit_vector": "u",
    "radial_vector": "u_r",
    "angular_vector": "u_theta",
    "normal_vector": "u_z",
    "velocity": "v",
    "acceleration": "a_accel",
    "force": "F",
    "tension": "T_string",
    "torque": "M_torque",
    "mass": "m",
    "central_mass": "m'",
    "reduced_mass": "mu",
    "momentum": "p_momentum",
    "angular_momentum": "L",
    "areal_constant": "C_area",
    "area": "S_area",
    "gravitational_constant": "G",
    "force_constant": "K",
    "general_constant": "K_any",
    "exponent": "n",
    "energy_letter": "E",
    "energy": "E_m",
    "kinetic_energy": "E_c",
    "potential_energy": "E_p",
    "effective_potential": "E_eff",
    "minimum_energy": "E_0",
    "circular_radius": "r_0",
    "closest_approach": "r_min",
    "farthest_distance": "r_max",
    "semi_major_axis": "a",
    "semi_minor_axis": "b",
    "focal_distance": "c",
    "eccentricity": "e",
    "eccentricity_vector": "e_vector",
    "semi_latus_rectum": "p",
    "ellipse_centre": "C",
    "first_focus": "F_1",
    "second_focus": "F_2",
    "apoapsis": "A",
    "periapsis": "P",
    "runge_lenz": "A_lenz",
    "initial_speed": "v_0",
    "impact_parameter": "b_impact",
    "deflection": "D_turn",
    "circular_speed": "v_c",
    "escape_speed": "v_esc",
    "light_speed": "c_light",
    "angular_speed": "omega",
    "earth_rotation": "Omega",
    "latitude": "lambda",
    "altitude": "h",
    "earth_radius": "R_Earth",
    "earth_mass": "M_Earth",
    "sun_radius": "R_Sun",
    "sun_mass": "M_Sun",
    "moon_radius": "R_Moon",
    "moon_mass": "M_Moon",
    "gravitational_field": "G_field",
    "electric_field": "E_field",
    "barycentre": "G_centre",
    "tidal_centre": "T_centre",
    "tidal_point": "P_point",
    "density": "rho",
    "cross": "cross",
}
NAMES = {spelling: name for name, spelling in SPELLINGS.items()}

# Spellings that are not drawn as they are written.
_DRAWN = {
    "u_inverse": Symbol("u"),
    "a_accel": Symbol("a"),
    "T_string": Symbol("T"),
    "M_torque": Symbol("M", style="script"),
    "m'": Symbol("m′"),
    "p_momentum": Symbol("p"),
    "C_area": Symbol("C", style="script"),
    "S_area": Symbol("S"),
    "F_1": Symbol("F", "1"),
    "F_2": Symbol("F", "2"),
    "A_lenz": Symbol("A"),
    "b_impact": Symbol("b"),
    "D_turn": Symbol("D"),
    "c_light": Symbol("c"),
    "e_charge": Symbol("e"),
    "G_field": Symbol("G", style="script"),
    "E_field": Symbol("E"),
    "G_centre": Symbol("G"),
    "T_centre": Symbol("T"),
    "P_point": Symbol("P"),
}
_CROSS = {"fr": "∧", "en": "×"}
_SUBSCRIPTS = {
    "fr": {"Earth": "T", "Sun": "S", "Moon": "L", "esc": "l", "eff": "p,eff"},
    "en": {"Earth": "E", "Sun": "S", "Moon": "M", "esc": "esc", "eff": "p,eff"},
}
# Letters whose replacement carries over to every subscripted form, and subscripts that are symbols.
_FAMILIES = {"r", "theta", "t", "T", "u", "v", "F", "m", "L", "E", "omega", "rho", "lambda", "a"}
_SYMBOL_SUBSCRIPTS = {"r", "theta", "A", "P", "O"}

DEFINITION = "K = G m m'"
# What a letter for the force constant makes of our formulas, so that no GM is left beside it.
_ABRIDGED = {"C_area^2/(G m')": "(m C_area^2)/K", "sqrt(G m' (": "sqrt(K/m ("}


class Notation:
    """Turns spellings into symbols. `chosen(name)` is the teacher's symbol of that name, if any.

    Every writer passes each formula through `abridged`, which tells `note` of it.
    """

    def __init__(
        self,
        lang: str,
        chosen: Callable[[str], Symbol | None],
        note: Callable[[str], None] = lambda _formula: None,
    ) -> None:
        self.lang = lang
        self._chosen, self._note = chosen, note

    def abridged(self, formula: str) -> str:
        """`formula` with `G m m'` written as the force constant, if the teacher chose one."""
        self._note(formula)
        if not re.search("G (m )?m'", formula) or not (constant := self._chosen("force_constant")):
            return formula
        if constant.is_product:  # it needs no definition
            formula = re.sub(rf"(\s+(quad|wide))+\s+{DEFINITION}\s*$", "", formula)
            return formula.replace(DEFINITION, "K").replace("G m m'", "K")
        for long, short in _ABRIDGED.items():
            formula = formula.replace(long, short)
        return re.sub(r"(?<!\bK = )G m m'", "K", formula)

    def needs_definition(self, formula: str) -> bool:
        """Whether `abridged` brings into `formula` a letter that it does not have."""
        brought = any(long in formula.replace(DEFINITION, "") for long in ("G m m'", *_ABRIDGED))
        return (
            brought and (constant := self._chosen("force_constant")) is not None and not constant.is_product
        )

    def symbol(self, spelling: str) -> Symbol | None:
        """The symbol for a spelling, or None for a word of the formula language such as `sqrt`."""
        if spelling in NAMES and (chosen := self._chosen(NAMES[spelling])):
            return chosen
        if spelling in _DRAWN:
            return _DRAWN[spelling]
        if spelling == "cross":
            return Symbol(_CROSS[self.lang])
        if spelling == "K_any":  # a product such as Gmm′ names gravitation alone
            constant = self._chosen("force_constant")
            return constant if constant and not constant.is_product else Symbol("K")
        if spelling == "e_vector":  # with no index, it would be taken for one more unit vector
            return Symbol("ε") if self.symbol("e") == self.symbol("u") else self.symbol("e")
        if spelling in ("E_ma", "E_mb") and (energy := self.symbol("E_m")):  # two levels, a and b
            return replace(energy, sub=f"{energy.sub},{spelling[-1]}".lstrip(","))
        letter, _, sub = spelling.partition("_")
        if sub:
            return self._subscripted(letter, sub)
        if letter.endswith("'") and (bare := self.symbol(letter[:-1])):
            return replace(bare, base=bare.base + "′")
        if len(letter) == 1 or letter in GREEK:
            return Symbol(GREEK.get(letter, letter))
        return None

    def _subscripted(self, letter: str, sub: str) -> Symbol | None:
        numbered = re.fullmatch(r"([A-Za-z]+)(\d+)", sub)
        if numbered and (stem := self.symbol(f"{letter}_{numbered[1]}")):
            return replace(stem, sub=stem.sub + numbered[2])
        if letter in _FAMILIES or (letter == "M" and sub.isdigit()):  # M_1 is a point, and M_Sun is not
            head = self.symbol(letter)
        elif len(letter.rstrip("'")) == 1 or letter in GREEK:
            head = Symbol(GREEK.get(letter, letter).replace("'", "′"))
        else:
            return None
        assert head is not None
        if sub in _SYMBOL_SUBSCRIPTS and (inner := self.symbol(sub)):
            sub = inner.base
        elif (letter, sub, self.lang) == ("E", "c", "en"):
            sub = "k"
        else:
            sub = _SUBSCRIPTS[self.lang].get(sub, GREEK.get(sub, sub))
        return replace(head, sub=f"{head.sub},{sub}" if head.sub else sub)
