"""`apsides check`."""

import click

from apsides.cli.options import Options, examples, ids_argument, pick_any, pick_chapters, with_options
from apsides.cli.report import Display, counted


@click.command(
    epilog=examples(
        "apsides check",
        "apsides check --lang en --student",
        "apsides check clip:energy-levels --bounds",
        "apsides check satellites",
    )
)
@ids_argument("figure", "clip", "chapter")
@with_options("config", "lang", "theme", "parameters", "jobs", unused=("out", "quality"))
@click.option("--student", is_flag=True, help="Also check the figures' student versions.")
@click.option("--bounds", is_flag=True, help="Also try each parameter at its lowest and highest value.")
def check(ids: tuple[str, ...], options: Options, student: bool, bounds: bool) -> None:
    """Look for text that overlaps, is crossed, cut off, too small or lacks a glyph. Exits 1 on a fault.

    Text where subtitles go, in the bottom 15 % of a clip, is a fault if it is ours and a warning if yours.
    Nothing is written. Where a figure and a clip share an id, figure:ID or clip:ID picks one.
    A chapter's id stands for its items and the cards of its lecture.
    """
    from apsides.actions.check import check as find_faults

    settings = options.settings()
    chapters = {chapter.id for chapter in settings.chapters}
    named = [name for name in ids if name.strip().lower() in chapters]
    others = [name for name in ids if name not in named]
    lectures = pick_chapters(settings, named) if named or not ids else []
    others += [f"{item.kind}:{item.id}" for each in lectures for item in (*each.figures, *each.clips)]
    items = pick_any(settings, others if ids else ())
    with Display() as display:
        for warning in settings.warnings():
            display.say(warning)
        found = find_faults(
            settings,
            items,
            options.parameters,
            display,
            jobs=options.jobs,
            student=student,
            bounds=bounds,
            lectures=lectures,
        )
    findings = [(name, each) for name, listed in found.items() for each in listed]
    faults = [f"{name}: {each.text}" for name, each in findings if not each.warning]
    warnings = [f"Warning: {name}: {each.text}" for name, each in findings if each.warning]
    cards = sum(name.startswith("card ") for name in found)
    versions = len(found) - cards
    scope = counted(len(items), "item") + (f" ({versions} versions)" if versions > len(items) else "")
    scope += f" and {counted(cards, 'lecture card')}" if cards else ""
    verdict = f"{counted(len(faults), 'fault') if faults else 'No fault'} in {scope}."
    click.echo("\n".join([*warnings, *faults, verdict]))
    if faults:
        raise click.exceptions.Exit(1)
