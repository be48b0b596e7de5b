"""A typeset formula cut into terms, and the terms that two lines have in common."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from course.context import Context
from course.geometry import Array
from course.typesetting.markup import tokens
from course.typesetting.typesetter import Lettering, typeset

_RELATIONS = {"=", "<", ">", "<=", ">=", "<<", ">>", "!=", "approx", "prop"}
_ACCENTS = {"vec", "dot", "ddot"}
_AXIS = 0.25  # ems from the baseline to the middle of an equals sign
_MOST_MARKS = 250  # the typesetter tells 255 tints apart

Kind = Literal["letter", "number", "relation", "then", "sign"]


@dataclass(frozen=True)
class Term:
    """A symbol with its arrow and index, a number, or one sign. Two with the same `key` look alike."""

    key: str
    kind: Kind
    role: str | None
    struck: int  # the rank of the `cancel` round it, from 1
    curves: Array | None = None

    @property
    def shape(self) -> Array:
        assert self.curves is not None
        return self.curves


class Match(NamedTuple):
    """Where a term of a new line comes from."""

    source: int
    term: int
    run: int  # the first term of those that travel with it


def cut(formula: str, context: Context) -> tuple[Lettering, list[Term]]:
    """The formula in its roles' colours, and its terms in the order in which they are set."""
    markup, marks = _marked(tokens(context.notation.abridged(formula)), context)
    lettering = typeset(f"${markup}$", context)
    found: dict[object, Term] = {}
    glyphs = []
    for index, (tint, curves) in enumerate(lettering.glyphs):
        mark = marks[int(tint[2:])] if tint else Term("", "sign", None, 0)
        glyphs.append((mark.role, curves))
        if not mark.key:
            found[index] = replace(mark, key=_look(curves), curves=curves)
        else:
            before = [found[tint].shape] if tint in found else []
            found[tint] = replace(mark, curves=np.concatenate([*before, curves]))
    return replace(lettering, glyphs=tuple(glyphs)), list(found.values())


def matches(terms: Sequence[Term], sources: Sequence[Sequence[Term]]) -> dict[int, Match]:
    """For each term of a line, its twin in the line before it (source 0) or in one that is put into it.

    The longest runs in common go first, so that a whole fraction travels as one.
    """
    wanted: list[object] = [term.key for term in terms]
    offered: list[list[object]] = [
        [object() if term.struck and not at else _offer(term, at) for term in source]
        for at, source in enumerate(sources)
    ]
    found: dict[int, Match] = {}
    while offered:
        runs = [SequenceMatcher(None, wanted, keys, autojunk=False).find_longest_match() for keys in offered]
        at, run = max(enumerate(runs), key=lambda each: each[1].size)
        if not run.size:
            break
        telling = any(term.kind in ("letter", "relation") for term in terms[run.a : run.a + run.size])
        for step in range(run.size):
            if telling or run.size > 2:
                found[run.a + step] = Match(at, run.b + step, run.a)
            wanted[run.a + step], offered[at][run.b + step] = object(), object()
    for index, term in enumerate(terms):  # a factor that is shared out goes to each of its places
        if index not in found and term.kind == "letter" and sources:
            twins = [at for at, each in enumerate(sources[0]) if each.key == term.key and not each.struck]
            found |= {index: Match(0, twins[0], index)} if twins else {}
    return found


def clauses(terms: Sequence[Term]) -> list[list[Term]]:
    """The parts of a line that are written in turn: each statement, and each further member of a chain."""
    cuts, related = [-np.inf], False
    for term in sorted(terms, key=_left):
        full_size = term.kind == "relation" and abs(term.shape[..., 1].mean() - _AXIS) < 0.2
        if term.kind == "then" or (full_size and related):
            cuts.append(_left(term))
        related = term.kind != "then" and (related or full_size)
    return [[term for term in terms if low <= _left(term) < high] for low, high in pairwise([*cuts, np.inf])]


def _left(term: Term) -> float:
    return float(term.shape[..., 0].min())


def _offer(term: Term, source: int) -> object:
    return object() if source and term.kind in ("relation", "then") else term.key


def _marked(parts: list[str], context: Context) -> tuple[str, list[Term]]:
    """The formula with a tint of its own round each term, and what each of those tints stands for."""
    out: list[str] = []
    marks: list[Term] = []
    closers: list[int] = []  # where a tint that holds an exponent ends, so that it stands over the index
    within, strikes, at = [Term("", "sign", None, 0)], 0, 0

    def opening(mark: Term) -> str:
        marks.append(mark)
        return f"tint(t_{len(marks) - 1}, "

    while at < len(parts):
        token, call, length = parts[at], parts[at + 1 : at + 2] == ["("], 1
        if token == "tint" and call:
            within.append(replace(within[-1], role=parts[at + 2]))
            out.append(opening(within[-1]))
            length = 4
        elif token == "cancel" and call:
            within.append(replace(within[-1], struck=(strikes := strikes + 1)))
            out.append(opening(within[-1]))
            length = 2
        elif (kind := _kind(token, call, parts[max(0, at - 2) : at], context)) and len(marks) < _MOST_MARKS:
            length = _closing(parts, at + 1) - at + 1 if token in _ACCENTS else 1
            text = "".join(parts[at : at + length])
            power = f"{marks[-1].key}^" if marks and parts[at - 1 : at] == ["^"] else ""
            if "tint" in text or "cancel" in text:  # an accent over several terms
                length = 1
                out.append(token)
            else:
                symbol = context.notation.symbol(token) if kind == "letter" else None
                raised = parts[at + length : at + length + 1] == ["^"]
                text = f"lr(({text}))" if raised and symbol and symbol.is_product else text
                out.append(opening(replace(within[-1], key=power + text, kind=kind)) + text)
                closers.append(_exponent_end(parts, at + length + 1) if raised else at + length - 1)
        else:
            if token == "(":
                within.append(within[-1])
            elif token == ")" and len(within) > 1:
                within.pop()
            out.append(token)
        at += length
        while closers and closers[-1] < at:
            closers.pop()
            out.append(")")
    return "".join(out), marks


def _kind(token: str, call: bool, before: list[str], context: Context) -> Kind | None:
    if token in _RELATIONS:
        return "relation"
    if token == "=>":
        return "then"
    if token[0].isdigit():  # an exponent belongs to its base. Other numbers are left to their units
        return (
            "number" if before[1:] == ["^"] and not before[0][0].isdigit() and before[0][0] != '"' else None
        )
    if token in _ACCENTS:
        return "letter" if call else None
    spelt = token[0].isalpha() and token.isascii() and token != "cross"
    return "letter" if spelt and context.notation.symbol(token) else None


def _exponent_end(parts: list[str], start: int) -> int:
    opened = start + (parts[start : start + 1] in (["tint"], ["cancel"]))
    return _closing(parts, opened) if parts[opened : opened + 1] == ["("] else min(start, len(parts) - 1)


def _closing(parts: list[str], opened: int) -> int:
    depth = 0
    for at in range(opened, len(parts)):
        depth += (parts[at] == "(") - (parts[at] == ")")
        if not depth:
            return at
    return len(parts) - 1


def _look(curves: Array) -> str:
    """The same for one glyph at any size, and for all fraction bars."""
    low, high = curves.min(axis=(0, 1)), curves.max(axis=(0, 1))
    return bytes(np.round(7 * (curves[:, 0] - low) / np.maximum(high - low, 1e-9)).astype(np.uint8)).hex()
