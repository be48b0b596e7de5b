"""The `apsides` command. A subcommand's module is imported only when it is needed."""

import importlib
import io
import os
import sys
from typing import Any

import click

from apsides.cli.options import examples
from apsides.cli.translation import translate_click, translated
from course.errors import InputError, nearest
from course.messages import about, language, later, told, tr
from course.messages.choice import system_language

__all__ = ["main"]

# command -> its module, in the order of the help page
COMMANDS = {
    "studio": "studio",
    "build": "making",
    "figures": "making",
    "clips": "making",
    "lectures": "making",
    "slides": "making",
    "proofs": "making",
    "labs": "making",
    "values": "values",
    "list": "listing",
    "check": "check",
    "watch": "watch",
    "orbit": "orbit",
    "measure": "measure",
    "embed": "embed",
    "notes": "notes",
    "init": "init",
    "doctor": "doctor",
    "clean": "clean",
}


def _set_encodings() -> None:
    """A pipe or a file gets UTF-8, not the code page of Windows. A terminal that lacks θ shows "?"."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
            if not stream.isatty():  # for the workers, where a teacher's scene may print
                os.environ["PYTHONIOENCODING"] = "utf-8:replace"


class _Commands(click.Group):
    def main(self, *arguments: Any, **options: Any) -> Any:
        _set_encodings()
        translate_click()
        with language(system_language()):
            return click.Group.main(translated(self), *arguments, **options)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        members = vars(importlib.import_module(f"{__name__}.{COMMANDS[cmd_name]}")).values()
        commands = (each for each in members if isinstance(each, click.Command))
        return translated(next(each for each in commands if each.name == cmd_name))

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in COMMANDS and not args[0].startswith("-") and not ctx.resilient_parsing:
            ctx.fail(
                tr('There is no command "{name}".{guess}', name=args[0], guess=nearest(args[0], COMMANDS))
            )
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            message, status = str(error), 2
        except BrokenPipeError:
            raise
        except OSError as error:
            message, status = about(told(error), error.filename) if error.filename else told(error), 1
        except KeyboardInterrupt:
            message, status = "\n" + tr("Stopped. What was finished is kept: run it again for the rest."), 130
        click.echo(message if status == 130 else tr("Error: {message}", message=message), err=True)
        ctx.exit(status)


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    epilog=examples(
        "apsides build",
        "apsides clips equal-areas --set eccentricity=0.85 --quality draft",
        "apsides figures --lang en --theme print --student",
        later('eval "$(_APSIDES_COMPLETE=bash_source apsides)"   # the Tab key then completes ids'),
    ),
)
@click.version_option(package_name="apsides")
def main() -> None:
    """Figures, clips, lectures and slides for a course on central forces."""
