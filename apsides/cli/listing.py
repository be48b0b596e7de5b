"""`apsides list`."""

import json
from typing import TYPE_CHECKING, Any

import click

from apsides.build.titles import job_title
from apsides.cli.options import Options, examples, ids_argument, pick_any, with_options
from course.messages import about, current_language, decimal, language, tr

if TYPE_CHECKING:
    from course.outline import Item
    from course.settings import Settings

Line = dict[str, Any]


@click.command("list", epilog=examples("apsides list", "apsides list equal-areas", "apsides list --json"))
@ids_argument("figure", "clip")
@with_options("config", "lang", unused=("out", "theme", "quality"))
@click.option("--json", "as_json", is_flag=True, help="Print a JSON list, for other programs.")
def list_items(ids: tuple[str, ...], options: Options, as_json: bool) -> None:
    """List the figures, clips and lectures; for an id, its parameters and a figure's labels."""
    settings = options.settings()
    lines = (
        [_detail(settings, item, as_json) for item in pick_any(settings, ids)] if ids else _outline(settings)
    )
    if as_json:
        click.echo(json.dumps(lines, ensure_ascii=False, indent=2, default=str))
    elif ids:
        _show_parameters(lines)
    else:
        _show_outline(lines)
    if any("error" in line for line in lines):
        raise click.exceptions.Exit(1)


def _line(settings: "Settings", item: "Item") -> Line:
    from course.context import Context

    context = Context(item, settings.choices(item))
    title = context.plain(context.text("title")) if context.has_text("title") else item.id
    chapter = next((each.id for each in settings.chapters if item in (*each.figures, *each.clips)), "")
    return {"kind": item.kind, "id": item.id, "title": title, "chapter": chapter}


def _outline(settings: "Settings") -> list[Line]:
    from apsides.build.entries import chapter_title
    from course.context import Context

    lines: list[Line] = []
    for chapter in settings.chapters:
        title = chapter_title(chapter, Context(None, settings.choices(None))).plain
        lines.append({"kind": "lecture", "id": chapter.id, "title": title, "chapter": chapter.id})
        lines += [_line(settings, item) for item in (*chapter.figures, *chapter.clips)]
    return lines


def _detail(settings: "Settings", item: "Item", as_json: bool) -> Line:
    from apsides.build.worker import Failure, call
    from course.errors import InputError

    found = call(f"{__name__}:_parameters", [item.module], item)
    if isinstance(found, Failure) and found.bad_input:
        raise InputError(about(settings.where(item), found.cause))
    if isinstance(found, Failure) and as_json and current_language() != "en":
        with language("en"):  # JSON is the same everywhere
            return _detail(settings, item, as_json)
    if isinstance(found, Failure):
        return _line(settings, item) | {"error": found.cause}
    line = _line(settings, item) | {"parameters": found}
    if item.kind == "figure":  # one that cannot be drawn says why when it is built
        labels = call("apsides.figures.labels:labels", [item.module], settings, item)
        line["labels"] = {} if isinstance(labels, Failure) else labels
    return line


def _parameters(item: "Item") -> dict[str, Line]:
    from course.item_code import load, parameter_model

    model = parameter_model(load(item))
    values = model.read(item.parameters).model_dump(mode="json")
    kept = ("default", "minimum", "maximum", "enum", "unit", "description")
    return {
        name: {"value": values[name]}
        | {key: value for key, value in (schema.get("anyOf", [{}])[0] | schema).items() if key in kept}
        for name, schema in model.model_json_schema()["properties"].items()
    }


def _show_outline(lines: list[Line]) -> None:
    width = max(len(line["id"]) for line in lines)
    first = max(8, len(job_title("lecture")))
    for line in lines:
        text = f"{job_title(line['kind']):{first}} {line['id']:{width}}  {line['title']}"
        click.echo(click.style(f"\n{text}", bold=True) if line["kind"] == "lecture" else text)


def _show_parameters(lines: list[Line]) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table

    console = Console(markup=False, highlight=False, emoji=False)
    for line in lines:
        console.print(about(job_title(f"{line['kind']} {line['id']}"), line["title"]), style="bold")
        if not line.get("parameters"):
            console.print("  " + line.get("error", tr("It has no parameters.")) + "\n", soft_wrap=True)
            _show_labels(line)
            continue
        table = Table(box=box.SIMPLE_HEAD)
        for at, heading in enumerate((tr("Parameter"), tr("Default"), tr("Bounds"), tr("Meaning"))):
            table.add_column(heading, no_wrap=at == 0, overflow="fold")
        for name, each in line["parameters"].items():
            unit = each.get("unit", "")
            default = _written(each.get("default"), unit)
            if each["value"] != each.get("default"):
                default += " " + tr("(yours: {value})", value=_written(each["value"], unit))
            bounds = " | ".join(map(str, each.get("enum", ())))
            if "minimum" in each and "maximum" in each:
                bounds = tr(
                    "{low} to {high}", low=_written(each["minimum"]), high=_written(each["maximum"], unit)
                )
            table.add_row(name, default, bounds, tr(each.get("description", "")))
        console.print(table)
        _show_labels(line)


def _show_labels(line: Line) -> None:
    """In the form of the settings."""
    if labels := line.get("labels"):
        click.echo("  " + tr('Its labels, to reword in course.toml, or to hide with "":'))
        click.echo(f"  [figures.{line['id']}.labels]")
        click.echo(
            "".join(f"  {key} = {json.dumps(text, ensure_ascii=False)}\n" for key, text in labels.items())
        )


def _written(value: object, unit: str = "") -> str:
    if value is None:
        return tr("automatic")
    text = decimal(f"{value:g}") if isinstance(value, float) else json.dumps(value, ensure_ascii=False)
    return f"{text}{'' if unit == '°' else ' '}{tr(unit)}".strip()
