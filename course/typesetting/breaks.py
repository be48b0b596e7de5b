"""How much a line's break between two words hinders the reader, in French and in English."""

import re
from collections.abc import Sequence
from itertools import pairwise

BARRED = 500.0  # taken only when what must stay together is longer than a line


def _any(words: str) -> str:
    return f"(?:{'|'.join(words.split())})"


_CONJUNCTIONS = _any("""et ou mais donc car puis ni qui que qu'.* dont où quand lorsque si comme puisque
    and or but so because which that when while where if as until""")
_PREPOSITIONS = _any("""à au aux par en pour sans avec dans sur sous vers entre pendant selon chez contre
    depuis dès parmi jusqu'.* parce près autour
    with without for in on to at from than by into onto between through towards under""")
_DETERMINERS = _any("""le la les un une des de du ce cet cette ces son sa ses leur leurs notre nos votre vos
    chaque aucune? quel(?:le)?s? plusieurs [dl]'une? the an? of its their our your this these each every""")
_LEANERS = _any("""ne n'.* se y il elle ils elles nous est c'est plus moins très même tout toute tous toutes
    we it they is are same more less very no not""")
_NUMBER = _any(r"""\S*[\d⁰¹²³⁴⁵⁶⁷⁸⁹] deux trois quatre cinq six sept huit neuf dix onze douze vingt\S*
    trente\S* cents? mille millions? milliards? two three four five seven eight nine ten eleven twelve
    twenty\S* thirty\S* hundred thousand billion""")
_SIGN = "[-=≈≠<>≤≥≪≫+−±×·∧∝→⇒/]"
_FUNCTION = _any("sin cos tan ln log exp")

# The adjectives of the course's terms, which follow their noun in French and precede it in English
_AFTER_A_NOUN = _any("""cinétique potentiel(?:le)? effecti(?:f|ve) mécanique centrale? centrifuge centripète
    angulaire aréolaire (?:ortho)?radiale? circulaire elliptique hyperbolique parabolique géostationnaire
    cosmique harmonique gravitationnel(?:le)? newtonien(?:ne)? galiléen géocentrique héliocentrique sidérale?
    ficti(?:f|ve) réduite ponctuelle volumique unitaire vectoriel scalaire polaire cartésienne lié
    conservative logarithmique minimale initiale terrestre solaire barycentrique cubique""")
_BEFORE_A_NOUN = _any("""angular kinetic potential effective mechanical central centrifugal centripetal areal
    radial transverse circular elliptic hyperbolic parabolic geostationary cosmic harmonic gravitational
    newtonian inertial sidereal fictitious reduced polar cartesian bound logarithmic solar orbital
    (?:semi-)?m(?:aj|in)or (?:demi-)?(?:grand|petit) première deuxième troisième first second third""")
_NAME = r"(?-i:[A-Z])[\w-]+"
_PHRASES = (
    rf"[\w-]+(?: {_AFTER_A_NOUN}s?)+",
    rf"(?:{_BEFORE_A_NOUN} )+(?!{_CONJUNCTIONS} |{_PREPOSITIONS} |{_DETERMINERS} )[\w-]+",
    rf"(?:loi|théorème|vecteur|limite|méthode|rayon|comète|diffusion) (?:de |d'){_NAME}",
    rf"{_NAME}(?:'s)? (?:(?:\w+ )?law|theorem|vector|limit|method|radius|comet|{_NAME})",
    "(?:loi|constante) des aires|vitesses? de libération|paramètre d'impact|bras de levier|trou noir",
    "centre de (?:masse|force)|points? de rebroussement|états? de diffusion|rayon vecteur|racine carrée",
    "(?:champ|force)s? de (?:gravitation|pesanteur|marée)|(?:puits|barrière) (?:de potentiel|d'énergie)",
    "quantité de mouvement|vecteur (?:vitesse|position|excentricité)|par (?:seconde|heure)",
    "escape (?:speed|velocity)|impact parameter|lever arm|turning point",
    "centre of (?:mass|force)",  # not a message
    "(?:unit|position|velocity|eccentricity) vector|black hole|cross product|(?:cube|square) root",
    "(?:spring|neap) tide|per (?:second|hour)|pas à pas|step by step",
)
_TERMS = re.compile(rf"(?<![\w-])(?:{'|'.join(_PHRASES)})s?(?![\w-])", re.IGNORECASE)
_BRACKETED = re.compile(r"(?<=\S)\([^()]*\)|\([^()]{,16}\)")  # as in f(r, t), but not an aside


def awkwardness(words: Sequence[str]) -> list[float]:
    """The cost of a break after each word but the last."""
    words = [re.sub(r"\s", " ", word).replace("’", "'") for word in words]
    text, costs, end = " ".join(words), [], -1
    whole = [match.span() for match in _BRACKETED.finditer(text)]
    # Terms overlap, as in "troisième loi de Kepler".
    whole += [term.span() for word in re.finditer(r"\w+", text) if (term := _TERMS.match(text, word.start()))]
    for before, after in pairwise(words):
        end += len(before) + 1
        inside = any(start < end < stop for start, stop in whole)
        costs.append(BARRED if inside else _between(before.split(" ")[-1].lower(), after.lower()))
    return costs


def _between(before: str, after: str) -> float:
    before = before.lstrip('(«“"')
    if not before or before[-1] in ".?!…:;":
        return 0
    if before[-1] == ",":
        return 1
    if re.fullmatch(rf"{_DETERMINERS}|{_PREPOSITIONS}|{_SIGN}|{_FUNCTION}|\w+'", before):
        return BARRED
    if re.fullmatch(_NUMBER, before) and not re.fullmatch(f"{_CONJUNCTIONS}|{_PREPOSITIONS}", after):
        return BARRED
    if re.match(rf"{_SIGN}(?: |$)", after):
        return BARRED
    if re.fullmatch(rf"{_LEANERS}|{_CONJUNCTIONS}|\w+'s", before):
        return 18
    return 4 if re.fullmatch(f"{_CONJUNCTIONS}|{_PREPOSITIONS}", after) else 8
