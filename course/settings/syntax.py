"""Reads TOML, and says what to mend in a file that is not TOML."""

import re
import tomllib
from typing import Any

from course.errors import InputError
from course.messages import about, located, tr

DEEPEST = 20  # brackets within brackets, or dots in a key

_STRING_OR_COMMENT = re.compile(
    r'"""(?:\\.|[^\\])*?"{3,5}' r"|'''.*?'{3,5}" r'|"(?:\\.|[^"\\\n])*"' r"|'[^'\n]*'|#[^\n]*", re.DOTALL
)
_KEY_PART = r"""(?:[\w-]+|"[^"]*"|'[^']*')"""
_KEY = rf"{_KEY_PART}(?:\s*\.\s*{_KEY_PART})*"
_TWICE = re.compile("twice|overwrite|redefine|mutate|Duplicate")
_FRENCH_IN_BRACES = re.compile(r"=\s*([-+]?[\d.]+(?:,\d| *[×x·^*]| +\w)[^=}]*?)\s*(?:,[^,=]+=|})")


def parse(text: str, name: str) -> dict[str, Any]:
    """The tables of a TOML text. `name` is the file's, for messages."""
    code, text = _code(text), plain_spaces(text)
    depth = 0
    for number, line in enumerate(code.split("\n"), 1):
        for bracket in re.findall(r"[][{}]", line):
            depth += 1 if bracket in "[{" else -1
            if depth > DEEPEST:
                raise InputError(
                    tr(
                        "{name}, line {number}: brackets may nest {deepest} deep at most.",
                        name=name,
                        number=number,
                        deepest=DEEPEST,
                    )
                )
        if any(part.count(".") > DEEPEST for part in line.split(",")):
            raise InputError(
                tr(
                    "{name}, line {number}: a key may have {deepest} dots at most.",
                    name=name,
                    number=number,
                    deepest=DEEPEST,
                )
            )
    try:
        return tomllib.loads(text)
    except ValueError as error:
        lines = text.rstrip().split("\n")
        place = re.search(r"at line (\d+)", str(error))
        number = min(int(place[1]), len(lines)) if place else len(lines)
        line = lines[number - 1].strip()[:200]
        cause = _diagnosis(line, str(error))
        heading = re.match(rf"\[\s*({_KEY})\s*\]", line)
        if (
            heading
            and _TWICE.search(str(error))
            and (first := key_lines(text).get(_parts(heading[1]), number)) < number
        ):
            cause = tr(
                "this heading is given twice. Move its settings under the one on line {first}.", first=first
            )
        raise InputError(about(located(name, number), cause) + f"\n    {line}") from None


def plain_spaces(text: str) -> str:
    """A word processor's no-break spaces are plain spaces anywhere but in a string."""
    pairs = zip(text, _code(text), strict=True)
    return "".join(" " if seen in "\u00a0\u202f\u200b" else char for char, seen in pairs)


def comments(text: str) -> list[str]:
    return [each.rstrip() for each in _STRING_OR_COMMENT.findall(text) if each[0] == "#"]


def key_lines(text: str) -> dict[tuple[str, ...], int]:
    """The first line on which each table and each key appears."""
    lines: dict[tuple[str, ...], int] = {}
    table: tuple[str, ...] = ()
    for number, (line, code) in enumerate(zip(text.split("\n"), _code(text).split("\n"), strict=True), 1):
        if code.rstrip().endswith("]") and (header := re.match(rf"\s*\[+\s*({_KEY})\s*\]", line)):
            path = table = _parts(header[1])
        elif "=" in code and (pair := re.match(rf"\s*({_KEY})\s*=", line)):
            path = table + _parts(pair[1])
        else:
            continue
        for length in range(1, len(path) + 1):
            lines.setdefault(path[:length], number)
    return lines


def _parts(key: str) -> tuple[str, ...]:
    return tuple(part.strip("\"'") for part in re.findall(_KEY_PART, key))


def _code(text: str) -> str:
    """`text` with its strings and comments blanked."""
    return _STRING_OR_COMMENT.sub(lambda match: re.sub(r"[^\n]", " ", match[0]), text)


def _diagnosis(line: str, message: str) -> str:
    key, equals, value = (part.strip() for part in line.partition("="))
    code = _code(line)
    bare = value if value.startswith("#") else re.sub(r"\s+#.*", "", value)
    if _TWICE.search(message):
        return tr("this is given twice. Keep one of the two, or gather both under one heading.")
    if re.search("[“”„‘«»]|(?<![^\\W\\d_])’", code):
        return tr('these are a word processor\'s curly quotes. Type straight ones: "…".')
    if "\\" in value and re.search("escape|hex value|Unescaped", message):
        doubled = re.sub(r"\\+", r"\\\\", value)
        return tr(
            "between double quotes a backslash must be doubled. Write {key} = {doubled}",
            key=key,
            doubled=doubled,
        )
    if re.match(r"\[+[^]]*$", line):
        return tr('the heading lacks its closing "]".')
    if line.startswith("[") or (equals and not re.fullmatch(_KEY, key, re.ASCII)):
        return tr("a name may hold only unaccented letters, digits, - and _, unless it is in quotes.")
    if not equals:
        if re.search("Unclosed array|end of document", message):
            return tr("a list or a quotation above is not closed, or a comma is missing between two items.")
        return tr('a setting is written name = "value". Start the line with # to make it a comment.')
    if re.fullmatch(r"[-+]?\d+,\d+(?:[eE][-+]?\d+)?", bare):
        return tr(
            'a decimal comma needs quotes. Write {key} = "{comma}" or {key} = {point}',
            key=key,
            comma=bare,
            point=bare.replace(",", "."),
        )
    if bare[:1] == "{" and (odd := _FRENCH_IN_BRACES.search(bare)):
        return tr('a decimal comma, a power of ten or a unit needs quotes. Write "{odd}".', odd=odd[1])
    if bare.lower() in ("true", "false"):
        return tr("true and false are in lower case. Write {key} = {lower}", key=key, lower=bare.lower())
    if not bare:
        return tr('the value is missing. Write {key} = "…", or remove the line.', key=key)
    if bare[0] == "[":
        return tr('a list is written ["one", "two"], with quotes, commas and a closing bracket.')
    if bare[0] not in "\"'{":
        quoted = bare.replace("\\", "\\\\").replace('"', '\\"')
        return tr(
            'a word, or a number with a unit, needs quotes. Write {key} = "{quoted}"', key=key, quoted=quoted
        )
    if bare[0] == "'" and bare.count("'") > 2:
        return tr('an apostrophe ends a text in single quotes. Use double quotes: "…".')
    if bare[0] == '"' and bare.count('"') > 2:
        return tr('a quote inside a text is written \\", and each setting has its own line.')
    if bare[0] != "{" and value.count(bare[0]) == 1:
        return tr("the text lacks its closing straight quote, {bare}.", bare=bare[0])
    message = message.partition(" (at ")[0]
    return tr("this is not TOML ({message}). Write one name = value on each line.", message=message)
