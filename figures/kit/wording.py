"""The keys under which a teacher rewords a figure's labels. They are worked out from the labels."""

import re
import unicodedata
from collections import Counter

from course.context import Context

_RELATION = re.compile(r"(?<![-<])(?:[=<>]|\b(?:approx|prop)\b)")
_SILENT = re.compile(r"tint\(\w+,|\b(?:thin|quad|vec|upright|italic|bold|times)\b")
_APART = ("title", "caption", "alt", "task")  # texts that are no labels
_SYMBOL = re.compile(r"([^\W\d_])(['′]*)(?:_([^\W_]+))?")


class Wording:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._texts: dict[str, tuple[str, str]] = {}  # markup -> its key, and the values that filled it
        self._read: dict[str, str] = {}  # key of a text -> markup
        self._keys: dict[tuple[str, str], str] = {}  # stem and variant -> key
        self._counts: Counter[str] = Counter()
        self._labels: dict[str, str] = {}  # key -> markup

    def text(self, key: str, **values: object) -> str:
        """The markup of one of the figure's texts, or of a word common to all items."""
        markup = self._read[key] = self._context.text(key, **values)
        self._texts[markup] = key, repr(values) if values else ""
        return markup

    def reworded(self, markup: str) -> str:
        """What to write for a label: "" if the teacher hides it."""
        if not markup.strip():
            return ""
        known = markup in self._texts
        stem, variant = self._texts[markup] if known else (self._stem(markup), markup)
        if (stem, variant) not in self._keys:
            self._counts[stem] += 1  # the uses of a text with gaps count from 1
            bare = not variant if known else self._counts[stem] == 1 and stem not in _APART
            self._keys[stem, variant] = stem if bare else f"{stem}-{self._counts[stem]}"
        key = self._keys[stem, variant]
        typed = self._context.fact(f"typed:{key}")
        self._labels[key] = markup if typed is None else self._typed(typed, markup)
        return self._labels[key]

    def listed(self) -> dict[str, str]:
        """The present markup of each label, then of the texts that labels are made from."""
        alone = {f"{key}-1": key for key in self._read if f"{key}-2" not in self._labels}
        labels = {alone.get(key, key): markup for key, markup in self._labels.items()}
        rest = {key: markup for key, markup in self._read.items() if f"{key}-2" not in labels}
        return labels | {key: markup for key, markup in rest.items() if key not in labels}

    def _stem(self, markup: str) -> str:
        """The first words or symbols, but for values and for texts, which the teacher may change."""
        for text in sorted(filter(None, self._texts), key=len, reverse=True):
            markup = re.sub(rf"(?<!\w){re.escape(text)}(?!\w)", " ", markup)
        head, *rest = _RELATION.split(_SILENT.sub(" ", markup), maxsplit=1)
        head = unicodedata.normalize("NFKD", re.sub(r"(?<=\b\w)'(?!\w)", " prime", head))
        head = head.encode("ascii", "ignore").decode()
        words = re.findall(r"[A-Za-z]\w*", head)[:4]
        words = words or re.findall(r"minus|\d+", head.replace("-", " minus ")) or ["label"]
        return "-".join([word.strip("_") for word in words] + ["eq"] * len(rest))

    def _typed(self, typed: str, original: str) -> str:
        """A letter in place of a formula is set as a symbol, and a vector keeps its arrow."""
        symbol = _SYMBOL.fullmatch(typed)
        if not (symbol and re.fullmatch(r"\$[^$]*\$", original)):
            return self._context.typed(typed)
        letter, primes, sub = symbol.groups("")
        letter, sub = (self._letters(each) for each in (letter, sub))
        arrowed = f"vec({letter})" if re.fullmatch(r"\$vec\([^()]*\)(_\S+)?\$", original) else letter
        return "$" + arrowed + "'" * len(primes) + (f"_({sub})" if sub else "") + "$"

    def _letters(self, typed: str) -> str:
        """As typed, whatever the notation makes of that spelling."""
        if not typed or typed.isdigit() or (len(typed) == 1 and self._context.plain(f"${typed}$") == typed):
            return typed
        return f'italic("{typed}")' if len(typed) == 1 else f'"{typed}"'
