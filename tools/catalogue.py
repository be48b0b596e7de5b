"""Prints `docs/catalogue.md` from the outline, the texts and the parameters."""

from collections.abc import Iterator

from apsides.clips.beat_names import told_beats
from course.context import Choices, Context
from course.item_code import load, parameter_model
from course.outline import CHAPTERS, PROOFS, Item

ENGLISH = Choices(lang="en")
INTRODUCTION = """# Catalogue

Each chapter is also a lecture and a deck, under its id. `apsides list ID` describes an item's
parameters, which `--set KEY=VALUE` and [`course.toml`](settings.md) change. A beat's name is used for
its narration, its recording and its video file. `apsides values` lists the worked numbers."""


def _row(item: Item) -> str:
    context = Context(item, ENGLISH)
    fields = parameter_model(load(item)).model_json_schema()["properties"]
    ranges = [
        f"`{name}` {field['minimum']:g} to {field['maximum']:g} {field.get('unit', '')}".strip()
        if "minimum" in field
        else f"`{name}`"
        for name, field in fields.items()
    ]
    cells = [f"`{item.id}`", "", ", ".join(ranges)]
    if item.kind == "clip":
        cells.append(", ".join(told_beats(item)))
    cells[1] = context.plain(context.text("title"))
    return f"| {' | '.join(cells)} |"


def _proof_row(item: Item) -> str:
    context = Context(item, ENGLISH)
    title = context.plain(context.text("title")) + " (syllabus)" * item.proof["syllabus"]
    return f"| `{item.id}` | {title} | `{item.proof['after'][0]}` | {', '.join(told_beats(item))} |"


def lines() -> Iterator[str]:
    yield INTRODUCTION
    for chapter in CHAPTERS:
        yield f"\n## {Context(None, ENGLISH).text(f'chapter.{chapter.id}')} (`{chapter.id}`)"
        yield "\n| Clip | Title | Parameters | Beats |\n|---|---|---|---|"
        yield from map(_row, chapter.clips)
        yield "\n| Figure | Title | Parameters |\n|---|---|---|"
        yield from map(_row, chapter.figures)
        own = {f"{item.kind}:{item.id}" for item in (*chapter.clips, *chapter.figures)}
        yield "\n| Proof | Title | Follows | Beats |\n|---|---|---|---|"
        yield from (_proof_row(item) for item in PROOFS.values() if item.proof["after"][0] in own)


if __name__ == "__main__":
    print("\n".join(lines()))
