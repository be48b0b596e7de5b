"""The order of work in the real course, and what a chapter asks for. Workers end each job at once."""

import json

import pytest
from click.testing import CliRunner

from apsides.actions import build as builder
from apsides.build.folder import opened
from apsides.build.job import Result
from apsides.build.pool import Pool
from apsides.build.runner import Runner
from apsides.cli import main
from course.outline import CHAPTERS, FIGURES

MAIN = {"equal-areas", "ellipse-foci", "energy-levels", "hyperbolic-flyby"}


@pytest.fixture
def started(tmp_path, monkeypatch):
    """Runs a command with one worker, and gives the names of the jobs in the order in which it got them."""
    names = []

    class Instant(Pool):
        def start(self, token, task):
            names.append(token[0].name)
            self._running[None] = token, None

        def finished(self, timeout=None):
            return [(self._running.pop(None)[0], None)]

    def receive(runner, job, *_):
        runner.results[job.name] = Result(tmp_path, {}, {"faults": []})

    def run(*arguments):
        outcome = CliRunner().invoke(main, [*arguments, "--jobs", "1"], catch_exceptions=False)
        assert outcome.exit_code == 0, outcome.output
        return names

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(builder, "Pool", Instant)
    monkeypatch.setattr(Runner, "_consider", lambda _, job: [(job, "", None)])
    monkeypatch.setattr(Runner, "_start", lambda runner, order: runner._pool.start(order, None))
    monkeypatch.setattr(Runner, "_receive", receive)
    monkeypatch.setattr(
        builder, "chapter_deck", lambda folder, manifest, name: [builder.Job(f"deck {name}", "a:b")]
    )
    return run


def of(kind, names):
    return [name.partition(" ")[2] for name in names if name.startswith(f"{kind} ")]


def test_figures_come_first_then_the_main_clips_then_each_chapter_whole(started):
    names = started("build")
    assert set(of("figure", names[: len(FIGURES)])) == set(FIGURES)
    assert set(of("clip", names)[:4]) == MAIN
    places = []
    for chapter in CHAPTERS:
        clips = [f"clip {item.id}" for item in chapter.clips if item.id not in MAIN]
        places.append([names.index(name) for name in (*clips, f"deck {chapter.id}", f"lecture {chapter.id}")])
    in_turn = [place for own in places for place in sorted(own)]
    assert in_turn == sorted(in_turn)


def test_a_chapter_is_made_whole_and_the_others_are_left_alone(started, tmp_path):
    with opened(tmp_path / "build", print) as folder:
        folder.write("deck gravitation", {"slides/gravitation.pptx": b"another chapter's"})
    names, chapter = started("build", "satellites"), CHAPTERS[2]
    assert set(of("figure", names)) == {item.id for item in chapter.figures}
    assert set(of("clip", names)) == {
        *("cosmic-speeds", "geostationary", "satellite-launch", "proof-cosmic-speeds", "proof-geostationary"),
        *("proof-schwarzschild-radius", "proof-launch-orbit", "proof-launch-ground", "proof-launch-energy"),
    }
    assert of("lecture", names) == of("deck", names) == ["satellites"]
    assert not {"deck", "beamer", "values"} & set(names)
    assert json.loads((tmp_path / "build/manifest.json").read_bytes())["documents"] == [
        "slides/gravitation.pptx"
    ]


def test_the_clips_of_a_chapter_join_those_that_are_named(started, tmp_path):
    (tmp_path / "course.toml").write_text('proofs = "none"')
    names = started("clips", "tides", "--chapter", "scattering")
    assert set(of("clip", names)) == {"tides", "hyperbolic-flyby", "repulsive-scattering"}
