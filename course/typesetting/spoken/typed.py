"""Finds the formulas and the units in a text that a teacher typed, as in "v₀ = 7,9 km/s"."""

import re
import unicodedata
from collections.abc import Iterator

from course.notation import Notation, Symbol
from course.typesetting.spoken.words import Words


class _AsTyped(Notation):
    """Each letter stands for itself, since that is what the subtitle shows."""

    def symbol(self, spelling: str) -> Symbol | None:
        return Symbol(spelling) if len(spelling) == 1 else None


AS_TYPED = _AsTyped("", lambda _: None)

_UP, _DOWN = "⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿ", "₀-ₜᵢ-ᵥⱼ"
_ACCENTS = {"\u0307": "dot", "\u0308": "ddot", "\u20d7": "vec", "\u20d1": "vec"}
_OPERATORS = "=<>≤≥⩽⩾≠≪≫≈≃∼~≡∝→⟶⇒⟹⇔⟺⟂⊥∥∈+−±∓×·⋅÷∧"
_MATHS = re.compile(
    rf"[{_OPERATORS}{_UP}{_DOWN}^_√∛∞∂∇∫∬∭∮∯∑‖′½⅓⅔¼¾Α-ωϑϕϵµ∆ℂ-ℴ𝐀-𝟋ṙṘẋẏżṁṗṡṫẍ\u0307\u0308\u20d7\u20d1]"
    r"|[\d)][*/]|[*/][\d(]|^\W*[A-Za-z]{1,3}/\W*\d?[A-Za-z]{1,3}\W*$|^\|.+\||^[A-Za-z]\(\w\)$|^[A-Za-z]'+$"
)
_NOT_MATHS = re.compile(r"\d+(?:er|re|ère|è?me|nde?|st|rd|th)s?|\d{4}s|\d+/\d+/\d+|et/ou|and/or|.*://.*")
_NUMBER = r"\d+(?:\.\d+)?"
_ENDS_IN_NUMBER = re.compile(rf"(?<![^\W\d])(?:{_NUMBER}|10(?:[{_UP}]+|\^\S+))$")
_WORD = re.compile(r"""([«“"‘]*(?:(?:[LlDd]|[Qq]u)['’](?=\w))?)(.*?)([»”".,;:!?…]*)""", re.DOTALL)
_TOKEN = re.compile(
    rf"""[{_UP}]+|[{_DOWN}]+|_\{{[^}}]*\}}|_[^\W_{_UP}]+(?:,[a-z]+)?|{_NUMBER}|[A-Za-z]+[\u20d7\u20d1]
    |[A-Za-zÀ-ÖØ-öø-ÿ]+(?![\u0307\u0308])|.[\u0307\u0308\u20d7\u20d1]*""",
    re.VERBOSE,
)
_SMALL_WORDS = {"a", "y", "A", "I", "Y"}  # as often words as symbols
_NEVER_PRODUCTS = {"est", "et", "en", "il", "un", "on", "ou", "au", "is", "if", "it", "in", "of", "or", "and"}


def pieces(text: str, words: Words, after_number: bool = False) -> Iterator[tuple[bool, str]]:
    """The pieces of `text` in order, as (is a formula, content). Formulas are given in markup."""
    chunks = [_split(chunk) for chunk in _numbers(text, words.lang).split()]
    cores = [core for _, core, _ in chunks]
    formula: list[str] = []
    for at, (before, core, after) in enumerate(chunks):
        left = cores[at - 1] if at and not chunks[at - 1][2] and not before else ""
        right = cores[at + 1] if at + 1 < len(cores) and not after and not chunks[at + 1][0] else ""
        counted = bool(_ENDS_IN_NUMBER.search(left)) or (after_number and not at)
        if formula[-1:] and formula[-1].endswith('"') and re.search(rf"[{_UP}]", core):
            counted = True  # the second factor of "m s⁻²"
        if len(core) == 1 and core.isalpha() and ("/" in left or _is_factor(right, words)):
            counted = False  # the m of "1/2 m v²" is no metre
        markup = _quantity(core, words, counted)
        elided = (
            at == len(cores) - 1 and text.endswith(core) and core.lower() in ("l'", "d'")
        )  # before a symbol
        if markup is None and not elided and _is_maths(core, left, right, words):
            markup = _formula(core, words)
        if formula and (markup is None or before):
            yield True, " ".join(formula)
            formula = []
        if markup is None:
            yield False, before + ("," if core == "-" else core) + after
            continue
        yield False, before
        formula.append(markup)
        if after:
            yield from ((True, " ".join(formula)), (False, after))
            formula = []
    if formula:
        yield True, " ".join(formula)


def _numbers(text: str, lang: str) -> str:
    """`text` with its numbers as markup has them: in one piece, and with a point."""
    text = unicodedata.normalize("NFC", text).replace("ᵉʳ", "er").replace("ᵉ", "ème")
    text = re.sub(r"\b([Nn])° ?", "#", text)
    text = re.sub(r"\b(?=[XVI]{2}|Xe\b)(X{0,2})(IX|IV|V?I{0,3})(?=(?:e|ème)?\b)", _arabic, text)
    group = r"[ \u00a0\u202f\u2009]" if lang == "fr" else r"[,\u00a0\u202f\u2009]"
    text = re.sub(rf"(?<![\d.,])\d{{1,3}}(?:{group}\d{{3}})+(?!\d)", lambda n: re.sub(r"\D", "", n[0]), text)
    if lang == "fr":
        text = re.sub(r"(?<=\d),(?=\d)", ".", text)
        text = re.sub(r"(?<![=×+−/] )(?<![=×+−/.^])\b(\d+)(?:e|me|eme)s?(?= \w|[,.]|$)", r"\1ème", text)
    text = re.sub(rf"(?<=\d) ?[.x*·⋅] ?(?=10[{_UP}^])", "×", text)
    text = re.sub(r"\b(\d+) ?h ?(\d\d)\b", r"\1 h \2", text)
    return re.sub(r"(?<=\d)[eE]\+?([-−]?\d+)\b", r"×10^(\1)", text)


def _arabic(roman: re.Match[str]) -> str:
    units = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX").index(roman[2])
    return str(10 * len(roman[1]) + units) if roman[0] else ""


def _split(chunk: str) -> tuple[str, str, str]:
    """A word between its punctuation. Brackets round a whole word, or round several, are punctuation."""
    match = _WORD.fullmatch(chunk)
    assert match is not None
    before, core, after = match.groups()
    if re.fullmatch(r"\([^()]*\)|\([^\W\d_]{3,}[^()]*", core) and not re.search("[-+−]", core):
        return before + "(", core[1:].rstrip(")"), ")" * core.endswith(")") + after
    return before, core, after


def _quantity(core: str, words: Words, counted: bool) -> str | None:
    """Markup for a word that is a unit or ends with one. A single letter is a unit only after a number."""
    bare = core.rstrip(")") if core.count(")") > core.count("(") else core
    closing = core[len(bare) :]
    compound = len(bare) > 3 and re.search(r"km|kg|rad|[/.·⋅]s", bare)
    if (counted or compound or bare in ("km", "kg", "m/s")) and words.unit(bare):
        return f'"{bare}"{closing}'
    joined = re.fullmatch(rf"(.*?[\d{_UP}])([°%‰′″].*|[^\W\d{_UP}]{{2}}.*|m/s.*|h)", bare)
    if joined and _ENDS_IN_NUMBER.search(joined[1]) and words.unit(joined[2]):
        return f'{_formula(joined[1], words)} "{joined[2]}"{closing}'
    return None


def _is_factor(core: str, words: Words) -> bool:
    """Whether a word starts with a symbol, and does not go on with a unit as "s⁻¹" does."""
    if core in _SMALL_WORDS or (re.search("[⁻-]", core) and words.unit(core)):
        return False
    return bool(re.match(r"[A-Za-zΑ-ω](?![A-Za-zÀ-ÿ'’-])", core))


def _is_maths(core: str, left: str, right: str, words: Words) -> bool:
    if _NOT_MATHS.fullmatch(core):
        return False
    if _MATHS.search(core) or re.fullmatch(rf"\(?-?{_NUMBER}[A-Za-z]{{0,3}}\)?", core):
        return True
    if core in ("-", "/", "*"):
        return all(
            re.fullmatch(r"\W*(?:\w|[\d.]+\w*)\W*", side) or _MATHS.search(side) for side in (left, right)
        )
    if words.get("operator", core.partition("(")[0]):
        return "(" in core or len(right) == 1 or bool(_MATHS.search(right))
    signs = f"{_OPERATORS}/*"
    beside = (left[-1:] or "?") in signs or (right[:1] or "?") in signs
    letters = core.strip("()-")
    if not (letters.isascii() and letters.isalpha()) or letters in _NEVER_PRODUCTS:
        return False
    if len(letters) == 1:
        last = letters in ("a", "y") and right in ("", "et", "ou", "and", "or")
        last &= left.lower() not in ("y", "en", "il", "elle", "on", "qui")
        return beside or letters not in _SMALL_WORDS or last or (bool(left) and letters == "A")
    is_word = len(letters) > 4 or (re.search("[aeiouy]", letters[1:]) and letters[1:].islower())
    return (beside and (not is_word or letters in ("ma", "cte", "Cte"))) or letters in ("dt", "dr")


def _formula(core: str, words: Words) -> str:
    out: list[str] = []
    for token in _TOKEN.findall(
        re.sub("[ṙṘẋẏżṁṗṡṫẍ]", lambda dotted: unicodedata.normalize("NFD", dotted[0]), core)
    ):
        plain = unicodedata.normalize("NFKC", token).replace("⁄", "/")
        if re.match(f"[{_UP}]", token):
            out.append(f"^({plain})")
        elif re.match(f"[{_DOWN}]|_.", token):
            out.append('_"{}"'.format(re.sub(r'[_{}"\\]', "", plain)))
        elif token[-1] in _ACCENTS:
            letters = " ".join(token.rstrip("".join(_ACCENTS)))
            for mark in filter(_ACCENTS.__contains__, token):
                letters = f"{_ACCENTS[mark]}({letters})"
            out.append(letters)
        elif token.isalpha() and len(token) > 1:
            out.append(_letters(token, words))
        else:
            out.append(
                {"/": "\\/", "*": "×", "’": "′", "∆": "Δ", '"': "", "\\": ""}.get(
                    token, f"({plain})" if "/" in plain else token
                )
            )
    markup = " ".join(out).replace("< =", "≤").replace("> =", "≥").replace("- >", "→").replace("= >", "⇒")
    markup = re.sub(r"^d(?= \^\(2\) .+/ d )", "dif", markup)
    markup = markup.replace("< <", "≪").replace("> >", "≫").replace("! =", "≠")
    return re.sub(r"([√∛]) ?(?:\(|([\d.]+|\w))", _root, markup)


def _root(match: re.Match[str]) -> str:
    return ("sqrt(" if match[1] == "√" else "cbrt(") + (f"{match[2]})" if match[2] else "")


def _letters(run: str, words: Words) -> str:
    """Letters side by side are a product, unless they spell a function or a word."""
    for start in range(min(3, len(run))):
        for end in range(len(run), start + 1, -1):
            if len(run) - end < 2 and words.get("operator", run[start:end]):
                return " ".join([*run[:start], run[start:end], *run[end:]])
    if run in ("sqrt", "abs"):
        return run
    is_word = words.get("word", run) or not run.isascii() or (len(run) > 3 and re.search("[aeiou].", run[1:]))
    return f'"{run}"' if is_word else " ".join(run)
