"""The errands before a spoken clip or lecture. This runs at every build, so it imports nothing heavy."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from apsides.build.job import Job
from apsides.speech.choice import engine
from course.context import TEXTS
from course.settings import Settings

PREPARE = "voice kokoro"


def voiced(settings: Settings, voice: str | None) -> tuple[dict[str, Any], dict[str, Path]]:
    """The arguments and the inputs that give a job its voice."""
    name, files = engine(voice)
    if name is None:
        return {"engine": None, "lexicon": {}}, {}
    inputs = {f"voice {key}": path for key, path in files.items()} | {"voice lexicon": TEXTS / "lexicon.toml"}
    return {"engine": name, "lexicon": dict(settings.lexicon)}, inputs


def prepare(lang: str, folder: Path | None) -> Job:
    arguments = {"lang": lang, "folder": folder and str(folder)}
    return Job(PREPARE, "apsides.speech.errands:prepare", arguments, errand=True)


def sentence(number: int, words: str, spoken: Job) -> Job:
    """One sentence of the job `spoken`."""
    return Job(
        f"sentence {number}",
        "apsides.speech.errands:speak",
        {"words": words, "engine": spoken.arguments["engine"], "lexicon": spoken.arguments["lexicon"]},
        contexts=spoken.contexts,
        inputs=voice_inputs(spoken.inputs),
        cost=min(len(words) / 30, 4),
        errand=True,
    )


def voice_inputs(inputs: Mapping[str, Path]) -> dict[str, Path]:
    return {name: path for name, path in inputs.items() if name.startswith("voice ")}
