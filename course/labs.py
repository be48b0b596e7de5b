"""The live labs: where each is set, and the quantities that they show. Their words are in `texts/labs/`."""

from collections.abc import Iterable

from course.outline import Chapter

# A lab has the id of the clip that it follows, and goes where that clip goes.
LABS = {
    "equal-areas": "sun",
    "energy-levels": "sun",
    "ellipse-foci": "sun",
    "cosmic-speeds": "earth",
    "hyperbolic-flyby": "sun",
}

# name in the labs' code -> its symbol, and the key of its unit in the texts
QUANTITIES = {
    "t": ("t", "time"),
    "dt": ("Delta t", "time"),  # not a message
    "T": ("T", "time"),
    "r": ("r", "length"),
    "r0": ("r(0)", "length"),
    "rmin": ("r_min", "length"),
    "rmax": ("r_max", "length"),
    "h": ("h", "length"),
    "a": ("a", "length"),
    "minor": ("b", "length"),
    "c": ("c", "length"),
    "b": ("b_impact", "length"),
    "strand": ("M F_2", "length"),
    "v": ("v", "speed"),
    "v0": ("v_0", "speed"),
    "vc": ("v_c", "speed"),
    "vesc": ("v_esc", "speed"),
    "alpha": ("alpha", "angle"),
    "D": ("D_turn", "angle"),
    "e": ("e", ""),
    "E": ("E_m / m", "energy"),
    "E0": ("E_0", "energy"),
    "C": ("C_area", "areal"),
    "dS": ("Delta S_area", "area"),
}
# What is only named on a drawing.
MARKS = {
    "O": "O",
    "M": "M",
    "P": "P",
    "A": "A",
    "F1": "F_1",
    "F2": "F_2",
    "MF1": "M F_1",
    "MF2": "M F_2",
    "major": "2 a",
    "velocity": "vec(v)",
    "launch": "vec(v_0)",
    "r0circle": "r_0",
    "Rsun": "R_Sun",
    "energy": "E_m",
    "Eeff": "E_eff",
    "potential": "E_p",
    "centrifugal": "L^2 / (2 m r^2)",
    "kinetic": "1/2 m dot(r)^2",
}


def labs_of(chapters: Iterable[Chapter]) -> dict[str, str]:
    """The labs of these chapters in teaching order, each with the id of its chapter."""
    return {clip.id: chapter.id for chapter in chapters for clip in chapter.clips if clip.id in LABS}
