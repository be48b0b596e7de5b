"""The booklet of proofs with each chapter's summary, and the sheet of exercises with its answers."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import typst

from apsides.build.job import Result, Work
from apsides.build.manifest import Manifest
from apsides.printed.booklet import preamble
from apsides.printed.proof import content
from course.context import Context
from course.exercises import DATA
from course.settings.logo import read_logo
from course.topics import EXERCISES, TABLES
from course.typesetting.to_typst import string
from course.typesetting.typesetter import fonts
from course.values import datum

_LAYOUT = Path(__file__).with_name("proofs.typ")


def write_proofs(
    work: Work, cover: dict[str, Any], chapters: list[dict[str, Any]], for_students: bool
) -> None:
    context, manifest, source = work.context, Manifest.model_validate(cover), []
    for number, (chapter, entry) in enumerate(zip(chapters, manifest.chapters, strict=True), 1):
        source.append(f"#heading[{entry.title.typst}]")
        for rank, name in enumerate(chapter["proofs"], 1):
            source.append(_proof(work.needs[name], f"{number}.{rank}", for_students))
        source += _summary(context, chapter["results"])
    subtitle = "proofs_student" if for_students else "proofs"
    _compile(work, f"proofs{'-student' * for_students}.pdf", manifest, source, subtitle, for_students)


def write_exercises(work: Work, cover: dict[str, Any], names: list[str]) -> None:
    manifest = Manifest.model_validate(cover)
    for target, subtitle in (("exercises.pdf", "exercises"), ("exercises-answers.pdf", "answers")):
        source = [line for name in names for line in _exercise(work, name, subtitle == "answers")]
        _compile(work, target, manifest, source, subtitle, subtitle == "exercises", handout=True)


def _compile(
    work: Work,
    target: str,
    manifest: Manifest,
    body: list[str],
    subtitle: str,
    student: bool,
    handout: bool = False,
) -> None:
    context = work.context
    title = content(context.words("paper", subtitle), context)
    start = preamble(manifest, student, context.fact("print"), title, handout or len(manifest.chapters) == 1)
    colours = (
        f"#let (boxing, striking) = ({string(context.colour('accent'))}, {string(context.colour('free'))})"
    )
    source = "\n".join([start, colours, _LAYOUT.read_text(encoding="utf-8"), *body])
    with TemporaryDirectory() as root:
        if manifest.logo:
            Path(root, manifest.logo).write_bytes(read_logo(work.inputs["logo"]).content)
        pdf = typst.Compiler(root=root, font_paths=fonts()).compile(input=source.encode(), format="pdf")
    assert isinstance(pdf, bytes)
    work.path(target).write_bytes(pdf)


def _picture(proof: Result, name: str) -> str:
    path = proof.folder / f"_/{name}.svg"
    return f"bytes({string(path.read_text(encoding='utf-8'))})" if path.is_file() else "none"


def _array(entries: Iterator[str] | Sequence[str]) -> str:
    return f"({''.join(f'{each}, ' for each in entries)})"


def _proof(proof: Result, number: str, for_students: bool) -> str:
    data = proof.data
    lines = (
        f"{step['line']} + (heading: {step['heading'] or 'none'}, question: {step['question'] or 'none'})"
        for step in data["steps"][1:]
    )
    premises = _array([_array(premise) for premise in data["premises"]])
    drawn = _picture(proof, "bare" if for_students else "whole")
    return f"#proof({string(number)}, {data['title']}, {data['goal']}, {premises}, {drawn}, {_array(lines)})"


def _summary(context: Context, results: Sequence[Mapping[str, str]]) -> Iterator[str]:
    def said(result: Mapping[str, str], key: str) -> str:
        return content(context.words(result["table"], f"lecture.result.{result['name']}.{key}"), context)

    constant, rows = string(context.words("common", "constant")), []
    for result in results:
        formula = content(f"${result['formula'].replace('{constant}', constant)}$", context, display=True)
        rows.append(_array([said(result, "name"), said(result, "statement"), formula]))
    if rows:
        yield f"#summary({content(context.words('paper', 'summary'), context)}, {_array(rows)})"
    for name in (TABLES[result["name"]] for result in results if result["name"] in TABLES):
        cells = (row.split(" | ") for row in context.words("paper", f"table.{name}.rows").split("\n"))
        table = _array([_array([content(cell, context, display=True) for cell in row]) for row in cells])
        yield f"#overview({content(context.words('paper', f'table.{name}.title'), context)}, {table})"


def _exercise(work: Work, name: str, answered: bool) -> Iterator[str]:
    context, proofs = work.context, EXERCISES[name]

    def words(key: str) -> str:
        return content(context.words("paper", f"exercise.{name}.{key}"), context)

    data = (datum(context, key) for key in DATA if key.startswith(f"{name}."))
    given = _array([content(f"${each.symbol} = {each.math}$", context) for each in data])
    drawn = _picture(work.needs[proofs[0]], "whole" if answered else "bare")
    yield f"#heading({words('title')})"
    label = content(context.words("paper", "data"), context)
    yield f"#statement({words('statement')}, {label}, {given}, {drawn})"
    for proof in proofs:
        if answered:  # each proof numbers its own lines
            yield f"#section(none, {work.needs[proof].data['title']})"
        for step in work.needs[proof].data["steps"]:
            if step["question"]:
                yield f"#question({step['heading']}, {step['question']})"
            if answered and step["name"] != "hypotheses":
                yield f"#answer({step['said']}, {step['line']})"
            elif answered and step["question"]:
                yield f"#answer({words('frame')}, none)"
        if answered and proof != proofs[0]:
            yield f"#sketch({_picture(work.needs[proof], 'whole')})"
