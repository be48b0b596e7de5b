"""`apsides check`."""

from typing import Any

import click

from apsides.build.titles import job_title
from apsides.cli.options import Options, choice, examples, ids_argument, pick_any, pick_chapters, with_options
from apsides.cli.report import Display
from course.messages import about, joined, plural, tr


@click.command(
    epilog=examples(
        "apsides check",
        "apsides check --lang en --student",
        "apsides check clip:energy-levels --bounds",
        "apsides check satellites",
        "apsides check --only figures --samples 5 --student --projected",
    )
)
@ids_argument("figure", "clip", "chapter")
@with_options("config", "lang", "theme", "parameters", "jobs", unused=("out", "quality"))
@click.option("--student", is_flag=True, help="Also check the figures' student versions.")
@click.option("--bounds", is_flag=True, help="Also try each parameter at its lowest and highest value.")
@click.option("--projected", is_flag=True, help="Also check the figures' projected versions.")
@click.option(
    "--samples",
    type=click.IntRange(0),
    default=0,
    metavar="N",
    help="Also try N random sets of each item's parameters. 95 % of them must have no fault.",
)
@click.option("--seed", type=int, default=0, metavar="N", help="Draw other random sets.")
@click.option(
    "--only", type=choice("figures", "clips"), help="Leave out the other kind, and the lectures' cards."
)
def check(ids: tuple[str, ...], options: Options, only: str | None, **wishes: Any) -> None:
    """Look for text that overlaps, is crossed, cut off, too small or lacks a glyph. Exits 1 on a fault.

    Text where subtitles go, in the bottom 15 % of a clip, is a fault if it is ours and a warning if yours.
    Nothing is written. Where a figure and a clip share an id, figure:ID or clip:ID picks one.
    A chapter's id stands for its items and the cards of its lecture.
    """
    from apsides.actions.check import CLEAN_SHARE, SAMPLE
    from apsides.actions.check import check as find_faults

    settings = options.settings()
    chapters = {chapter.id for chapter in settings.chapters}
    named = [name for name in ids if name.strip().lower() in chapters]
    others = [name for name in ids if name not in named]
    lectures = pick_chapters(settings, named) if named or not ids else []
    others += [f"{item.kind}:{item.id}" for each in lectures for item in (*each.figures, *each.clips)]
    items = pick_any(settings, others if ids else ())
    if only:
        items, lectures = [item for item in items if only == f"{item.kind}s"], []
    with Display() as display:
        for warning in settings.warnings():
            display.say(warning)
        found = find_faults(
            settings,
            items,
            options.parameters,
            display,
            jobs=options.jobs,
            lectures=lectures,
            **wishes,
        )
    samples = {name: found.pop(name) for name in list(found) if name.startswith(SAMPLE)}
    firsts = {
        name: next((each for each in listed if not each.warning), None) for name, listed in samples.items()
    }
    crowded = [
        about(tr("sample of {name}", name=job_title(name.removeprefix(SAMPLE))), first.text)
        for name, first in firsts.items()
        if first
    ]
    findings = [(about(job_title(name), each.text), each.warning) for name in found for each in found[name]]
    faults = [text for text, warning in findings if not warning]
    warnings = [tr("Warning: {message}", message=text) for text, warning in findings if warning]
    cards = sum(name.startswith("card ") for name in found)
    scope = plural(len(items), "{count} item", "{count} items")
    if (versions := len(found) - cards) > len(items):
        scope += " " + tr("({count} versions)", count=versions)
    if cards:
        scope = joined([scope, plural(cards, "{count} lecture card", "{count} lecture cards")])
    verdict = (
        plural(len(faults), "{count} fault in {scope}.", "{count} faults in {scope}.", scope=scope)
        if faults
        else tr("No fault in {scope}.", scope=scope)
    )
    click.echo("\n".join([*warnings, *crowded, *faults, verdict]))
    clean = len(samples) - len(crowded)
    if samples:
        click.echo(
            tr(
                "Random sets with no fault: {clean} of {count}, or {share} %. The least is {least} %.",
                clean=clean,
                count=len(samples),
                share=1000 * clean // len(samples) / 10,
                least=round(100 * CLEAN_SHARE),
            )
        )
    if faults or clean < CLEAN_SHARE * len(samples):
        raise click.exceptions.Exit(1)
