"""Help pages, and Click's own messages, in the user's language."""

import copy
import inspect
import re
import sys
from typing import TypeVar

import click

from course.messages import current_language, tr

Command = TypeVar("Command", bound=click.Command)


def translate_click() -> None:
    """Click asks gettext, which would want a compiled catalogue and would ignore our choice of language."""
    for name in ("core", "decorators", "exceptions", "formatting", "parser", "types"):
        vars(sys.modules[f"click.{name}"]).update(
            _=tr, ngettext=lambda one, many, count: tr(one if count == 1 else many)
        )


def translated(command: Command) -> Command:
    """A copy with its help in the present language."""
    if current_language() == "en":
        return command
    command = copy.copy(command)
    vars(command)["_help_option"] = None  # Click keeps it, in the language of its first use
    command.help = "\n\n".join(map(tr, inspect.cleandoc(command.help or "").split("\n\n")))
    command.epilog = "\n".join(map(tr, (command.epilog or "").split("\n")))
    command.params = [copy.copy(each) for each in command.params]
    if isinstance(command, click.Group):
        command.subcommand_metavar = _capitals(command.subcommand_metavar)
    for each in command.params:
        if isinstance(each, click.Option):
            each.help = each.help and tr(each.help)
        each.metavar = each.metavar and _capitals(each.metavar)
    return command


def _capitals(metavar: str) -> str:
    return re.sub(r"[A-Z]{3,}", lambda word: tr(word[0]), metavar)
