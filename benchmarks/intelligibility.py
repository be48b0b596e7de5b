"""What Whisper makes of the spoken narration. docs/lectures.md says how to run this."""

import re
import subprocess
from collections.abc import Iterable, Iterator
from itertools import accumulate, pairwise
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import click
import numpy as np
from scipy.signal import resample_poly

from apsides.speech.sound import RATE, Samples
from apsides.speech.speaker import Speaker
from course.beats import Line
from course.context import Context
from course.settings import load

_WINDOW = 28  # s: Whisper pays for 30, however short the sound
_TARGET, _SUSPECT = 0.08, 0.25


class Heard(NamedTuple):
    errors: int
    meant: str
    heard: str


@click.command()
@click.option("--python", required=True, help="A Python that has faster-whisper.")
@click.option("--model", required=True, help="The folder of a Whisper model.")
@click.option("--lang", default="fr")
@click.option("--every", default=1, help="Take one sentence in so many.")
@click.option("--cached", is_flag=True, help="Take only the sentences that were already spoken.")
def main(python: str, model: str, lang: str, every: int, cached: bool) -> None:
    """Print the share of wrong characters, and each sentence that has over a quarter wrong."""
    from benchmarks.narration import narration

    settings = load(lang=lang)
    context = Context(None, settings.choices(None))
    speaker = Speaker("kokoro", context, {}, settings.lexicon)
    lines = list({line.markup: line for line in narration(settings)}.values())
    chosen = [line for line in lines[::every] if not (cached and speaker.unspoken([line.markup]))]
    whisper = [python, str(Path(__file__).with_name("transcribe.py")), model]
    results = list(transcribed(chosen, speaker, context, whisper))
    for index, line in enumerate(chosen):
        if results[index].errors > _SUSPECT * len(results[index].meant):
            # Whisper sometimes loops over a whole window, so a suspect is heard again, alone.
            [results[index]] = transcribed([line], speaker, context, whisper)
    for errors, meant, heard in results:
        if errors > _SUSPECT * len(meant):
            click.echo(f"{errors / len(meant):4.0%}  {meant}\n      {heard}")
    rate = sum(each.errors for each in results) / sum(len(each.meant) for each in results)
    click.echo(f"{rate:.1%} of character errors in {len(results)} of {len(lines)} sentences.")
    raise SystemExit(rate > _TARGET)


def transcribed(lines: list[Line], speaker: Speaker, context: Context, whisper: list[str]) -> Iterator[Heard]:
    """Each sentence as a lecture has it, against its subtitle."""
    groups = []
    with TemporaryDirectory() as folder:
        for number, window in enumerate(_windows((line, speaker(line)) for line in lines)):
            sound = np.concatenate([np.pad(sound, (0, RATE // 2)) for _, sound in window])
            np.save(Path(folder, f"{number:04}.npy"), resample_poly(sound, 16_000, RATE).astype(np.float32))
            groups.append([_bare(context.plain(line.markup)) for line, _ in window])
        command = [*whisper, context.lang, *map(str, sorted(Path(folder).iterdir()))]
        texts = subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout
    for group, text in zip(groups, texts.splitlines(), strict=True):
        yield from _aligned(group, _bare(text))


def _windows(sounds: Iterable[tuple[Line, Samples]]) -> Iterator[list[tuple[Line, Samples]]]:
    window: list[tuple[Line, Samples]] = []
    for each in sounds:
        if window and sum(len(sound) / RATE + 0.5 for _, sound in [*window, each]) > _WINDOW:
            yield window
            window = []
        window.append(each)
    if window:
        yield window


def _bare(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", text.lower())) + " "


def _aligned(sentences: list[str], heard: str) -> Iterator[Heard]:
    """The edit distance of the whole, shared out among the sentences along its cheapest path."""
    meant, steps, letters = "".join(sentences), np.arange(len(heard) + 1), np.array(list(heard))
    table = [steps]
    for row, char in enumerate(meant, 1):
        best = np.append(row, np.minimum(table[-1][1:] + 1, table[-1][:-1] + (letters != char)))
        table.append(np.minimum.accumulate(best - steps) + steps)
    row, column = len(meant), len(heard)
    reached = {row: column}
    while row:
        if column and table[row][column] == table[row - 1][column - 1] + (
            meant[row - 1] != heard[column - 1]
        ):
            row, column = row - 1, column - 1
        elif table[row][column] == table[row - 1][column] + 1:
            row -= 1
        else:
            column -= 1
        reached.setdefault(row, column)
    reached[0] = 0
    for start, end in pairwise(accumulate(map(len, sentences), initial=0)):
        errors = table[end][reached[end]] - table[start][reached[start]]
        yield Heard(int(errors), meant[start:end], heard[reached[start] : reached[end]])


if __name__ == "__main__":
    main()
