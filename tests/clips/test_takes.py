"""A clip that reuses beats, or shares them out, is byte for byte the clip that is made from nothing."""

import random
import re

import numpy as np
import pytest
import sounds
from commands import contents, course, made, run
from filming import filmed
from PIL import Image

from apsides.build.worker import execute
from apsides.clips import jobs, takes
from apsides.clips.performance import Performance
from apsides.video.display import Log
from apsides.video.quality import QUALITIES, Quality
from apsides.video.stage import Order
from course import settings
from course.context import Choices, Context
from course.outline import CLIPS

SCENE = """
import numpy as np
from manim import RIGHT, Dot
from scenes.kit import Clip

class Story(Clip):
    def construct(self):
        self.t = self.clock()
        self.tell(self.one, self.two, self.three, self.four)

    def one(self):
        self.show(self.draw.dot(lambda: (np.cos(self.t()), np.sin(self.t())), "velocity", 0.31))
        self.t.run(1.0)

    def two(self):  # it inherits a clock that runs
        angle = self.draw.write("$theta$", (2, 0))
        self.show(angle)
        self.clear_stage()
        self.t.stop()

    def three(self):
        self.show(self.draw.dot((-2, 0), "force", 0.32))
        self.clear_stage()
        self.add(Dot(radius=0.33).add_updater(lambda dot, dt: dot.shift(dt * RIGHT)))

    def four(self):  # it inherits a dot that has added up its steps
        self.show(self.draw.write("$r$", (0, 2), size=0.34))
"""
BEATS = ("one", "two", "three", "four")


@pytest.fixture(autouse=True)
def small(monkeypatch, tmp_path):
    monkeypatch.setitem(QUALITIES, "draft", Quality(192, 108, 10))
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))


@pytest.fixture
def drawn(monkeypatch):
    """Counts the takes that are drawn."""
    calls, recorder = [], takes.Recorder
    monkeypatch.setattr(takes, "Recorder", lambda *given: calls.append(given) or recorder(*given))
    return calls


def job_of(folder, name, keys, code=None):
    lines = ['quality = "draft"', *(f'{key} = "{value}"' for key, value in keys.items())]
    if code:
        (folder / "story.py").write_text(code)
        lines.append(f'clips.{name}.file = "story.py"')
    (folder / "course.toml").write_text("\n".join(lines), encoding="utf-8")
    loaded = settings.load(folder / "course.toml")
    return jobs.film(loaded, loaded.item("clip", name))


def edited(rng, kind, name, beats, keys, code, padding=""):
    beat, words = rng.choice(beats), "Un mot" + " de plus" * rng.randrange(5) + "."
    if kind == "code":
        return keys, code.replace(rng.choice(re.findall(r"0\.3\d+", code)), f"0.3{rng.randrange(10, 99)}")
    key, value = {
        "words": (f"clips.{name}.narration.{beat}", padding + words),
        "heading": (f"clips.{name}.labels.heading.{beat}", words),
        "symbol": (f"notation.{rng.choice(['angle', 'radius'])}", rng.choice("ψχξ")),
        "colour": (f"colours.{rng.choice(['force', 'velocity'])}", f"#{rng.randrange(1 << 24):06x}"),
    }[kind]
    return keys | {key: value}, code


def new_beats(result, before):
    old = {shot["take"]["digest"] for shot in before.data["shots"]}
    return [shot["name"] for shot in result.data["shots"] if shot["take"]["digest"] not in old]


@pytest.mark.parametrize("seed", range(2))
def test_random_edits_to_a_teachers_scene_give_what_a_fresh_build_gives(tmp_path, seed):
    rng, keys, code = random.Random(seed), {}, SCENE
    earlier = [filmed(job_of(tmp_path, "story", keys, code))]
    for kind in rng.sample(["words", "heading", "symbol", "colour", "code"], 5):
        keys, code = edited(rng, kind, "story", BEATS, keys, code)
        job = job_of(tmp_path, "story", keys, code)
        earlier.append(filmed(job, *earlier))
        fresh = filmed(job)
        assert (earlier[-1].files, earlier[-1].data) == (fresh.files, fresh.data), kind


@pytest.mark.sweep
def test_random_edits_to_one_of_our_clips_give_what_a_fresh_build_gives(tmp_path, drawn):
    rng, keys, name = random.Random(3), {}, "equal-areas"
    earlier = [filmed(job_of(tmp_path, name, keys))]
    beats = [shot["name"] for shot in earlier[0].data["shots"]]
    for kind in ("words", "heading", "symbol", "colour"):
        keys, _ = edited(
            rng, kind, name, beats, keys, "", padding="Assez de mots pour allonger la scène. " * 7
        )
        drawn.clear()
        earlier.append(filmed(job_of(tmp_path, name, keys), *earlier))
        assert 0 < len(drawn) == len(new_beats(earlier[-1], earlier[-2])) < len(beats), kind
    fresh = filmed(job_of(tmp_path, name, keys))
    assert (earlier[-1].files, earlier[-1].data) == (fresh.files, fresh.data)


@pytest.mark.parametrize(
    ("keys", "old", "new", "redrawn"),
    [
        ({"notation.angle": "φ"}, "", "", ["two"]),
        ({"colours.force": "#123456"}, "", "", ["three"]),
        ({"clips.story.narration.four": "Bref."}, "", "", ["four"]),
        ({"clips.story.narration.one": "Bref."}, "", "", ["one", "two"]),
        ({}, "0.34", "0.5", ["four"]),
        ({}, "# it inherits", "# a comment: it inherits", []),
    ],
)
def test_only_the_beats_that_show_a_change_are_drawn(tmp_path, drawn, keys, old, new, redrawn):
    before = filmed(job_of(tmp_path, "story", {}, SCENE))
    drawn.clear()
    after = filmed(job_of(tmp_path, "story", keys, SCENE.replace(old, new)), before)
    assert (new_beats(after, before), len(drawn)) == (redrawn, len(redrawn))


def test_a_recording_that_keeps_the_timing_draws_nothing(tmp_path, drawn):
    results = []
    for pitch in (440, 880):
        drawn.clear()
        sounds.save(tmp_path / "voice/fr/story/two.wav", sounds.bursts([(0.2, 2.8)], 3, pitch=pitch))
        results.append(filmed(job_of(tmp_path, "story", {}, SCENE), *results))
    assert not drawn and results[0].files == results[1].files


def test_a_damaged_take_is_drawn_again(tmp_path, drawn):
    before = filmed(job := job_of(tmp_path, "story", {}, SCENE))
    (before.folder / before.data["shots"][1]["file"]).write_bytes(b"spoilt")
    drawn.clear()
    assert filmed(job, before).files == before.files and len(drawn) == 1


def test_a_still_is_the_last_frame_of_its_beat_and_films_nothing(tmp_path, drawn):
    film = filmed(job_of(tmp_path, "story", {}, SCENE))
    loaded = settings.load(tmp_path / "course.toml")
    drawn.clear()
    for asked, shot in zip(("ONE", "2", "three", "04"), film.data["shots"], strict=True):
        still, _ = execute(jobs.still(loaded, loaded.item("clip", "story"), asked), {})
        assert still.files == {f"stills/story/{shot['name']}.png": film.files[shot["still"]]}
    assert not drawn


def test_the_command_writes_a_still_and_names_the_beats_if_there_is_no_such_one(tmp_path):
    said = run(tmp_path, "clips", "equal-areas", "--still", "swep", status=2)
    assert 'Did you mean "sweep"?' in said and "1 question, 2 strobe" in said
    said = run(tmp_path, "clips", "equal-areas", "--still", "2", "--quality", "draft")
    assert list(contents(tmp_path / "build")) == ["stills/equal-areas/strobe.png"]
    picture = np.asarray(Image.open(tmp_path / "build/stills/equal-areas/strobe.png"))
    assert "strobe.png" in said and picture.shape == (480, 854, 3) and picture.std() > 10


def test_several_workers_make_the_clip_that_one_makes(tmp_path):
    log = tmp_path / "players"
    log.mkdir()
    meet = f"""
        import os, time
        open(os.path.join({str(log)!r}, str(os.getpid())), "w").close()
        while os.environ["CROWD"] != "1" and len(os.listdir({str(log)!r})) < 3:  # one is of the first build
            time.sleep(0.02)
"""
    folder = course(
        tmp_path / "course",
        clips={"story": SCENE.replace("    def three(self):", "    def three(self):" + meet)},
    )
    for crowd in ("1", "2"):
        said = run(
            folder, "clips", "--quality", "draft", "--jobs", crowd, "--out", crowd, env={"CROWD": crowd}
        )
        assert "clip story" in made(said)
    assert contents(folder / "1") == contents(folder / "2")


@pytest.mark.parametrize("name", CLIPS)
@pytest.mark.sweep
def test_our_clips_have_no_memory_of_the_frames_that_are_skipped(name):
    class Ends(list):
        def begin(self, name):
            self.log = Log()
            return Order(0)

        def frame(self, snapshot, sample):
            self.log.note(snapshot)

        def end(self, frames):
            self.append((frames, self.log.digest))
            return True

    seen = []
    for timeless in (True, False):
        performance = Performance(Context(CLIPS[name], Choices(theme="dark")), {}, Quality(32, 18, 5))
        performance.timeless = timeless
        performance.play(ends := Ends())
        seen.append(ends)
    assert len(seen[0]) >= 4 and seen[0] == seen[1]
