"""A teacher's own proof: the file that `[clips.ID]` names."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from course.errors import InputError, nearest
from course.messages import tr
from course.notation import GREEK, SPELLINGS
from course.proofs import PREMISES
from course.settings.syntax import parse
from course.settings.table import Table, choose, folded
from course.settings.text_files import read_text
from course.themes import ROLES
from course.typesetting.markup import runs, tokens, unstruck

LARGEST_PROOF = 100_000  # bytes
MOST_LINES = 40
_LONGEST_FORMULA = 600  # characters
_LANGS = ("fr", "en")
_WORDS = ("title", "caption", "alt", *PREMISES, "goal")
_STAGING = ("light", "show", "hide", "moves", "asks", "narration", "heading")
_LINE = ("name", "formula", "code", "reason", "from", "boxed", "within", "unchecked", *_STAGING)
# Typst's words of four letters or fewer. Any other run of so few letters is a product, as in "GMm".
_TYPST = """abs and arg bar bold cal ceil cos cosh cot csc deg det dif dim div dot dots ddot eq exp floor frac
    gt hat in inf lim ln log lr lt mat max med min mod mono norm not or perp plus prop quad root sec sin sinh
    sqrt sum sup tan tanh thin tint vec wide""".split()  # noqa: SIM905  # not a message


def read_own_proof(path: Path) -> dict[str, Any]:
    """The file as `Item.proof` holds it: the keys of one of ours, with its words under each language."""
    source = read_text(path, LARGEST_PROOF)
    root = Table(parse(source, str(path)), path, source)
    root.allow(("after", "syllabus", "picture", "values", "line", *_WORDS, *_STAGING, *_LANGS))
    words: dict[str, Any] = {key: _markup(root, key) for key in _WORDS if root.text(key)}
    words["narration.hypotheses"] = [words[key] for key in (*PREMISES, "goal") if key in words]
    words |= _told(root, "hypotheses")
    lines: list[dict[str, Any]] = []
    for table in _line_tables(root):
        lines.append(line := _line(table, [each["name"] for each in lines]))
        told = _told(table, name := line["name"])
        read_out = [told.get(f"reason.{name}"), "formula" in line and f"${unstruck(line['formula'])}$"]
        words |= {f"narration.{name}": [each for each in read_out if each], **told}
    values = root.table("values")
    translated = {lang: dict(_texts(root.table(lang))) for lang in _LANGS}
    return {
        "after": root.words("after"),
        "syllabus": _flag(root, "syllabus", True),
        "picture": folded(root.text("picture")),
        "values": {gap: values.text(gap) for gap in values if values.text(gap)},
        **_staging(root),
        "line": lines,
        **{lang: translated["fr"] | translated["en"] | words | translated[lang] for lang in _LANGS},
    }


def _line_tables(root: Table) -> Iterator[Table]:
    """Each [[line]], with its own part of the source, so that an error gives its true line."""
    found = root.get("line")
    if not (isinstance(found, list) and found and all(isinstance(each, dict) for each in found)):
        raise root.error("line", tr("A proof needs its lines, each under a heading [[line]]."))
    if len(found) > MOST_LINES:
        raise root.error("line", tr("A proof has {most} lines at most. Split it in two.", most=MOST_LINES))
    starts = [each.start() for each in re.finditer(r"^[ \t]*\[\[\s*line", root.source, re.M | re.I)]
    for at, values in enumerate(found):
        start = starts[at] if len(starts) == len(found) else 0
        own = re.sub(r"(?i)line", "line", root.source[start:], count=1)
        yield Table(values, root.file, "\n" * root.source.count("\n", 0, start) + own, ("line",))


def _line(table: Table, earlier: list[str]) -> dict[str, Any]:
    table.allow(_LINE)
    name = folded(table.text("name")) or f"line-{len(earlier) + 1}"
    if not re.fullmatch(r"[a-z][a-z0-9-]{0,39}", name) or name in ("hypotheses", *earlier):
        raise table.error("name", tr("Give the line a name of its own: unaccented letters, digits, hyphens."))
    line = {"name": name, "boxed": _flag(table, "boxed", False), **_staging(table)}
    if "from" in table:
        with table.at("from"):
            line["from"] = [_earlier(each, earlier) for each in _listed(table.get("from"))]
    if table.text("code"):
        return line | {"code": table.text("code")}
    with table.at("formula"):
        return line | {"formula": _formula(table.text("formula").strip("$ "))}


def _earlier(word: object, earlier: list[str]) -> str:
    numbered = {str(number): name for number, name in enumerate(earlier, 1)}
    if (name := numbered.get(str(word), folded(str(word)))) not in earlier:
        raise InputError(tr('No earlier line is named "{name}".', name=word) + nearest(name, earlier))
    return name


def _listed(value: object) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _staging(table: Table) -> dict[str, Any]:
    light = table.words("light")
    with table.at("light"):
        light = [" ".join(choose(role, ROLES) for role in roles.split()) for roles in light]
    parts = {key: [folded(name) for name in table.words(key)] for key in ("show", "hide")}
    return {"light": light, **parts, **{key: _flag(table, key, False) for key in ("moves", "asks")}}


def _flag(table: Table, key: str, default: bool) -> bool:
    if not isinstance(value := table.get(key), bool | None):
        raise table.error(key, tr("Write true or false, without quotes."))
    return default if value is None else value


def _told(table: Table, beat: str) -> dict[str, Any]:
    texts = {f"{key}.{beat}": _markup(table, key) for key in ("reason", "heading") if table.text(key)}
    return texts | ({f"narration.{beat}": _sentences(table, "narration")} if table.text("narration") else {})


def _texts(table: Table, prefix: str = "") -> Iterator[tuple[str, str | list[str]]]:
    for key in table:
        if isinstance(table.get(key), dict):
            yield from _texts(table.table(key), f"{prefix}{folded(key)}.")
        else:
            yield prefix + folded(key), (_sentences if prefix == "narration." else _markup)(table, key)


def _sentences(table: Table, key: str) -> list[str]:
    given = table.get(key)
    sentences = given if isinstance(given, list) else re.split(r"(?<=[.?!…])\s+", table.text(key))
    _markup(table, key)
    return [_checked(sentence) for sentence in sentences if sentence.strip()]


def _markup(table: Table, key: str) -> str:
    text = table.text(key)
    with table.at(key):
        return _checked(text)


def _checked(text: str) -> str:
    """Text stays text, but for what stands between two dollar signs."""
    return "".join(
        f"${_formula(content)}$" if is_formula else content.replace("\\", "\\\\").replace("$", "\\$")
        for is_formula, content in runs(text)
    )


def _formula(formula: str) -> str:
    if not formula.strip() or len(formula) > _LONGEST_FORMULA:
        example = 'formula = "v^2 = (G M)/r"'
        raise InputError(
            tr(
                "Give a formula of up to {most} characters, as in {example}.",
                most=_LONGEST_FORMULA,
                example=example,
            )
        )
    parts = tokens(formula.replace("’", "'"))
    if re.search(r"\\[A-Za-z]{2}", formula):
        raise InputError(
            tr("This looks like LaTeX. Write (a b)/c for a fraction, sqrt(x), vec(v) and theta.")
        )
    if {"#", "$", "`", "\\", '"'} & set(parts) or re.search(r"//|/\*|\*/", formula):
        raise InputError(tr("A formula cannot hold #, $, `, //, /* or a lone quotation mark. Take it out."))
    depths = [0]
    for part in parts:
        depths.append(depths[-1] + (part == "(") - (part == ")"))
    if depths[-1] or min(depths) < 0:
        raise InputError(tr("The brackets of this formula do not pair up. Add or remove one."))
    for at, part in enumerate(parts):
        if part == "tint":
            choose("".join(parts[at + 2 : at + 3]), ROLES)
    neighbours = zip(["", *parts], parts, strict=False)
    return "".join(
        part if before in ("{", "(") and _is_name(part, before) else _apart(part)
        for before, part in neighbours
    )


def _is_name(token: str, before: str) -> bool:
    """Whether it names a gap or a role."""
    return before == "{" or token in ROLES


def _apart(token: str) -> str:
    letters = re.fullmatch(r"([A-Za-z]{2,4})('*(?:_\w+)?)", token)
    if not letters or letters[1] in (*_TYPST, *GREEK) or token in SPELLINGS.values():
        return token
    if letters[1] in ("cte", "cste"):
        return f'"{letters[1]}"'
    return " ".join(letters[1]) + letters[2]
