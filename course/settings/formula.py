"""A teacher's formula in r, such as "-GM/r + 0,02/r^2". It is read as arithmetic and never executed."""

import math
import re
from collections.abc import Iterator, Mapping
from types import MappingProxyType
from typing import NamedTuple

from course.errors import InputError
from course.messages import tr
from course.settings.numerals import numeral, tidy

__all__ = ["FUNCTIONS", "Node", "parse"]

LONGEST = 300  # characters
DEEPEST = 20  # brackets, functions and powers within each other
FUNCTIONS = ("exp", "ln", "log10", "sqrt", "abs", "sin", "cos", "tan", "atan", "sinh", "cosh", "tanh")
CHOICES = ("min", "max")  # of two values or more
CONSTANTS = {"pi": math.pi, "e": math.e}
NAME = re.compile(r"[^\W\d]\w*'*")

_SYNONYMS = {"log": "ln", "log_10": "log10", "lg": "log10", "arctan": "atan", "√": "sqrt", "π": "pi"}
_SYNONYMS |= {"sh": "sinh", "ch": "cosh", "th": "tanh"}
WORDS = {name: name for name in ("r", *CONSTANTS, *FUNCTIONS, *CHOICES)} | _SYNONYMS
_PLAIN = str.maketrans("÷[]{}’′", "/()()''")
_TIMES = ("*", "×", "·")


class Node(NamedTuple):
    """`kind` is "r", "number", "pi", "e", "named", "negative", one of + - * / ^, or a function."""

    kind: str
    operands: tuple["Node", ...] = ()
    value: float = 0.0
    name: str = ""  # of a named constant


class _Token(NamedTuple):
    kind: str
    column: int
    value: float = 0.0
    name: str = ""


def parse(text: str, constants: Mapping[str, float] = MappingProxyType({})) -> Node:
    """The tree of a formula, which may start with a name such as "V(r) ="."""
    if len(text) > LONGEST:
        raise InputError(
            tr(
                "A formula may have {longest} characters, and this one has {length}.",
                longest=LONGEST,
                length=len(text),
            )
        )
    body = re.sub(r"^\w[\w,]* ?(\([rR]\))? ?= ?", "", plain(text)).removesuffix(".")
    return _Parser(body, list(_tokens(_separated(body), constants))).whole()


def plain(text: str) -> str:
    """A formula, or the name of a constant, with one spelling for each sign."""
    return tidy(text).translate(_PLAIN)


def _error(reason: str, text: str, column: int) -> InputError:
    shown = re.sub(r"[\x00-\x1f]", " ", text)
    return InputError(f"{reason}\n    {shown}\n    {' ' * column}^")


def _separated(text: str) -> str:
    """`text` with ; between the values of each min and max, so that any comma left is a decimal one."""
    out = list(text)
    for call in re.finditer(r"(?i)(min|max) ?\(", text):
        marks, depth = [], 0
        for at in range(call.end(), len(text)):
            depth += (text[at] == "(") - (text[at] == ")")
            if depth < 0:
                break
            if depth == 0 and text[at] in ",;":
                marks.append(at)
        tight = [at for at in marks if re.fullmatch(r"\d,\d", text[at - 1 : at + 2])]
        spaced = any(text[at] == ";" or " " in text[at - 1 : at + 2] for at in marks)
        if tight and len(marks) > 1 and not spaced:
            around = re.search(r"\d+$", text[: tight[0]]), re.match(r"\d+", text[tight[0] + 1 :])
            left, right = (each[0] for each in around if each)
            reason = tr(
                '"{left},{right}" can mean {left}.{right}, or {left} and {right}. Put ; between the '
                "values, as in max(1,5 ; r).",
                left=left,
                right=right,
            )
            raise _error(reason, text, tight[0])
        for at in marks:
            if at not in tight or len(marks) == 1:
                out[at] = ";"
    return "".join(out)


def _tokens(text: str, constants: Mapping[str, float]) -> Iterator[_Token]:
    at, before, spellings = 0, "", set[str]()
    while at < len(text):
        follows_value = before in ("number", "named", "r", ")", *CONSTANTS)
        try:
            if text[at] == " ":
                at += 1
                continue
            if follows_value and re.match(r"\.(?!\d)|\.10 ?\^", text[at:]):
                found, end = [_Token(".", at)], at + 1
            elif number := numeral(text, at, before):
                found, end = [_Token("number", at, number.value)], number.end
            elif word := NAME.match(text, at):
                found, end = _names(word, constants), word.end()
                spellings |= {text[each.column] for each in found if each.kind == "r"}
                if len(spellings) > 1:
                    raise InputError(
                        tr("Both r and R stand for the distance. Write r only. {naming}", naming=_naming("R"))
                    )
            else:
                found, end = [_Token(_SYNONYMS.get(text[at], text[at]), at)], at + 1
        except InputError as error:
            raise _error(str(error), text, at) from None
        yield from found
        if found[-1].kind not in ("+", "-") or before not in (
            "^",
            "/",
        ):  # the sign of an exponent is part of it
            before = found[-1].kind
        at = end
    yield _Token("", len(text))


def _names(match: re.Match[str], constants: Mapping[str, float]) -> list[_Token]:
    """A name, or several with no sign between them, as in GMm or kr."""
    word, at = match[0], match.start()

    def token(name: str, column: int) -> _Token:
        if name in constants:
            return _Token("named", column, constants[name], name)
        return _Token(kind := WORDS[name.lower()], column, CONSTANTS.get(kind, 0.0))

    if word in constants or word.lower() in WORDS:
        return [token(word, at)]
    ways: list[list[list[str]]] = [[[]]]  # two at most, to split each start of the word
    for end in range(1, len(word) + 1):
        known = [name for name in {*constants, *WORDS} if word.endswith(name, 0, end)]
        ways.append(sorted([*way, name] for name in known for way in ways[end - len(name)])[:2])
    splits = [way for way in ways[-1] if {*way} & {*constants, "π"}]
    if len(splits) == 2:
        one, other = ("*".join(way) for way in splits)
        raise InputError(
            tr(
                '"{typed}" can mean {one} or {other}. Write the one that you mean.',
                typed=word,
                one=one,
                other=other,
            )
        )
    if not splits:
        raise InputError(
            _unknown(word, constants, called=len(word) > 2 and match.string.startswith("(", match.end()))
        )
    return [token(name, at + len("".join(splits[0][:index]))) for index, name in enumerate(splits[0])]


def _unknown(word: str, constants: Mapping[str, float], called: bool) -> str:
    """A name is offered only for a slip of the keys: asin is no slip for sin."""
    names = ["r", *constants, *CONSTANTS, *FUNCTIONS, *CHOICES]
    slips = [name for name in names if sorted(name.lower()) == sorted(word.lower())]
    hint = tr('Did you mean "{word}"?', word=slips[0]) if slips else "" if called else _naming(word)
    return tr(
        'A formula knows {names}, but not "{word}". {hint}',
        names=", ".join(dict.fromkeys(names)),
        word=word,
        hint=hint,
    ).strip()


def _naming(name: str) -> str:
    return tr(
        "Write constants as numbers, or name them: --let {name}=VALUE, or let.{name} = VALUE in course.toml.",
        name=name,
    )


class _Parser:
    def __init__(self, text: str, tokens: list[_Token]) -> None:
        self.text, self.tokens, self.at, self.depth = text, tokens, 0, 0

    @property
    def ahead(self) -> str:
        return self.tokens[self.at].kind

    def take(self) -> str:
        self.at += 1
        return self.tokens[self.at - 1].kind

    def error(self, reason: str) -> InputError:
        return _error(reason, self.text, self.tokens[self.at].column)

    def whole(self) -> Node:
        tree = self.sum()
        if self.ahead == ")":
            raise self.error(tr("This bracket closes nothing."))
        if self.ahead:
            raise self.error(tr("One of + - * / ^ is expected here."))
        return tree

    def sum(self) -> Node:
        tree = self.product()
        while self.ahead in ("+", "-"):
            tree = Node(self.take(), (tree, self.product()))
        return tree

    def product(self) -> Node:
        tree, divided = self.signed(), False
        while True:
            if self.ahead in (*_TIMES, "/"):
                divided = self.take() == "/"
                tree = Node("/" if divided else "*", (tree, self.signed()))
            elif self.ahead in ("(", ".", "named", *WORDS.values()):
                if divided:
                    raise self.error(tr("Is this above the fraction bar or below? Write 1/2*r or 1/(2*r)."))
                self.at += self.ahead == "."
                tree = Node("*", (tree, self.signed()))
            else:
                return tree

    def signed(self) -> Node:
        self.depth += 1
        if self.depth > DEEPEST:
            raise self.error(
                tr("Brackets, signs and powers may nest {deepest} deep at most.", deepest=DEEPEST)
            )
        if self.ahead in ("+", "-"):
            tree = Node("negative", (self.signed(),)) if self.take() == "-" else self.signed()
        else:
            tree = self.atom()
            if self.ahead == "^":
                tree = Node(self.take(), (tree, self.signed()))
        self.depth -= 1
        return tree

    def atom(self) -> Node:
        token = self.tokens[self.at]
        if token.kind == "(":
            return self.bracketed()[0]
        if token.kind in (*FUNCTIONS, *CHOICES):
            self.take()
            if self.ahead != "(":
                example = "1 ; r" if token.kind in CHOICES else "r"
                raise self.error(
                    tr(
                        "A function needs brackets, as in {kind}({example}).",
                        kind=token.kind,
                        example=example,
                    )
                )
            return Node(token.kind, self.bracketed(several=token.kind in CHOICES))
        if token.kind not in ("r", "number", "named", *CONSTANTS):
            raise self.error(tr("A number, r, a function or an opening bracket is expected here."))
        if not math.isfinite(token.value):
            raise self.error(tr("This number is too large."))
        return Node(self.take(), value=token.value, name=token.name)

    def bracketed(self, several: bool = False) -> tuple[Node, ...]:
        self.take()
        values = [self.sum()]
        while several and self.ahead == ";":
            self.take()
            values.append(self.sum())
        if self.ahead != ")":
            raise self.error(tr("A closing bracket is expected here."))
        if several and len(values) < 2:
            raise self.error(tr("min and max need two values or more, as in max(1 ; r)."))
        self.take()
        return tuple(values)
