"""Holds back a clip or a lecture that has sentences to be spoken, until the pictures and they are done."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path

from apsides.build.folder import Folder
from apsides.build.job import Job
from apsides.build.runner import Runner
from apsides.build.titles import job_title
from apsides.speech import jobs, store, voice_files
from course.context import Context
from course.errors import InputError
from course.messages import plural, tr

_PICTURES = ("figure ", "student ", "film ", "card ")
_FEW = 5  # sentences. With no more to speak, the lecture in the folder stays until the new one is ready.
_COST_OF_A_CHARACTER = 0.15  # for Kokoro, where a figure costs 1
_SPEECH_OVER_FILMING = 9
_A_LECTURE = 80  # sentences


class Speaking:
    """`source` is the folder of Kokoro's files, if the teacher names one."""

    def __init__(
        self, runner: Runner, folder: Folder, say: Callable[[str], None], source: Path | None
    ) -> None:
        self._runner, self._folder, self._say, self._source = runner, folder, say, source
        self._held: set[str] = set()
        self._numbers: dict[str, int] = {}
        self._told: set[str] = set()
        runner.hold = self._hold

    def run(self, films: Iterable[Job]) -> None:
        """Do all that the runner has queued, of which these may speak."""
        # A first build's speech counts in the time left, though its sentences are not yet known.
        new = [job for job in films if job.name not in self._folder.entries]
        spoken = [job for job in new if job.arguments.get("engine") == "kokoro"]
        for job in spoken if spoken and store.count() < _A_LECTURE * len(spoken) / 2 else ():
            cost = _SPEECH_OVER_FILMING * sum(each.cost for each in job.needs.values())
            self._runner.queue(job.needs.values(), tuple, cost)
        self._runner.run()
        if self._numbers:
            store.prune()
        if self._lack:
            self._say(tr("There is no voice, only subtitles. {cause}", cause=self._lack))

    @property
    def _lack(self) -> str | None:
        """Why Kokoro cannot speak."""
        prepared = self._runner.results.get(jobs.PREPARE)
        return prepared.data if prepared else None

    def _hold(self, job: Job) -> bool:
        """Called for a job that the cache does not have."""
        if not job.arguments.get("engine") or job.name in self._held:
            return False
        self._held.add(job.name)
        if not (sentences := self._unspoken(job)):
            return False
        runner, lang = self._runner, job.contexts["course"][1].lang
        first = [each for name, each in runner.pending.items() if name.startswith(_PICTURES)]
        if job.name.startswith("lecture ") and (
            len(sentences) > _FEW or job.name not in self._folder.entries
        ):
            runner.substitute(silent := _silent(job))
            first.append(silent)
            self._tell(
                tr(
                    "Lectures come first with subtitles alone. Each gets its voice once the pictures are "
                    "done."
                )
            )
        kokoro = job.arguments["engine"] == "kokoro"
        if kokoro:
            first.append(jobs.prepare(lang, self._source))
            if voice_files.absent(lang) and not self._source and jobs.PREPARE not in runner.results:
                self._tell(voice_files.notice(lang))
        cost = kokoro * _COST_OF_A_CHARACTER * sum(map(len, sentences))
        runner.queue(first, partial(self._speak, job, sentences), cost)
        return True

    def _unspoken(self, job: Job) -> list[str]:
        from apsides.clips.reel import Reel
        from apsides.speech.speaker import Speaker

        reels = [Reel.model_validate(self._runner.results[need.name].data) for need in job.needs.values()]
        context = Context(*job.contexts["course"])
        try:
            speaker = Speaker(job.arguments["engine"], context, job.inputs, job.arguments["lexicon"])
            return speaker.unspoken(
                line.markup for reel in reels for shot in reel.shots for line in shot.lines
            )
        except (InputError, ImportError, OSError):
            return []  # the job itself will fail, and say why

    def _speak(self, job: Job, sentences: list[str]) -> list[Job]:
        runner = self._runner
        if self._lack:
            if job.name in runner.pending:
                runner.substitute(_silent(job))
            return []
        numbers = [self._numbers.setdefault(words, len(self._numbers) + 1) for words in sentences]
        errands = [
            jobs.sentence(number, words, job) for number, words in zip(numbers, sentences, strict=True)
        ]
        self._say(
            plural(
                len(errands),
                "Speaking {count} sentence for {name}.",
                "Speaking {count} sentences for {name}.",
                name=job_title(job.name),
            )
        )
        runner.queue(errands, partial(self._resume, job))
        return []

    def _resume(self, job: Job) -> list[Job]:
        """If an errand failed, the job tries that sentence itself, and fails under its own name."""
        self._runner.substitute(job)
        return []

    def _tell(self, text: str) -> None:
        if text not in self._told:
            self._told.add(text)
            self._say(text)


def _silent(job: Job) -> Job:
    """The very job that `--voice none` gives."""
    inputs = {name: path for name, path in job.inputs.items() if name not in jobs.voice_inputs(job.inputs)}
    return replace(job, arguments={**job.arguments, "engine": None, "lexicon": {}}, inputs=inputs)
