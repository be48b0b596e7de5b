"""One tiny lecture through a teacher's day: spoken, left alone, edited, with no network, then with Kokoro."""

import shutil
from types import SimpleNamespace

import av
import numpy as np
import pytest
import sounds
from commands import CLIP, contents
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait
from slides.conftest import browser  # noqa: F401

from apsides.actions.build import Request, build
from course import settings

pytestmark = pytest.mark.skipif(not shutil.which("espeak-ng"), reason="espeak-ng is not installed")

COURSE = """
voice = '{}'
quality = "draft"
outline = ["mine"]
[chapters.mine]
clips = ["dot"]
[clips.dot]
file = "dot.py"
narration = {{ first = "Un point.", second = "{}" }}
"""


class Teacher:
    def __init__(self, folder):
        self.folder, self.out, self.cache = folder, folder / "build", folder / "cache"
        (folder / "dot.py").write_text(CLIP)
        for beat in ("title", "questions"):  # which leaves a bridge, the clip and the closing word to speak
            sounds.save(
                folder / f"voice/fr/mine.title/{beat}.wav", sounds.bursts([(0, 0.5)], 0.5, pitch=1000)
            )

    def build(self, written, words="Deux.", **asked):
        """`voiced` has each job that was made, and for a lecture whether its clip then had a voice."""
        (self.folder / "course.toml").write_text(COURSE.format(written, words), encoding="utf-8")
        course, said, voiced = settings.load(self.folder / "course.toml"), [], []
        before = contents(self.cache / "sentences")

        def made(name):
            voiced.append((name, self.onsets()[2:] != [] if name == "lecture mine" else None))

        watcher = SimpleNamespace(progress=lambda *_: None, made=made, say=said.append)
        request = Request(lectures=course.chapters, clips=course.chapters[0].clips, **asked)
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("APSIDES_CACHE", str(self.cache))
            outcome = build(request, course, self.out, watcher, jobs=1)
        assert outcome.failures == {}
        return SimpleNamespace(
            made=outcome.made,
            lectures=[heard for name, heard in voiced if name == "lecture mine"],
            said="\n".join(said),
            spoken=len(contents(self.cache / "sentences").keys() - before),
            files=contents(self.out),
            onsets=self.onsets(),
            start=next(item for item in outcome.manifest.items if item.kind == "lecture").beats[1].start,
        )

    def onsets(self):
        return list(sounds.onsets(sounds.heard(self.out / "lectures/mine.mp4")))

    def has_sound(self, name):
        with av.open(str(self.out / name)) as video:
            return bool(video.streams.audio)


@pytest.fixture(scope="module")
def teacher(tmp_path_factory):
    teacher = Teacher(tmp_path_factory.mktemp("Cours d'été"))
    teacher.first = teacher.build("espeak")
    return teacher


def test_a_lecture_comes_silent_then_spoken_on_its_cues_and_its_clip_stays_silent(teacher):
    first = teacher.first
    assert first.lectures == [False, True] and first.made.count("lecture mine") == 1
    assert first.spoken == 5  # the recordings won the title card
    assert first.onsets[2] == pytest.approx(first.start, abs=0.12)
    assert not teacher.has_sound("clips/dot.mp4")


def test_with_nothing_to_do_it_stays_spoken_even_if_the_users_cache_is_gone(teacher):
    before = teacher.build("espeak")
    teacher.cache.rename(aside := teacher.folder / "aside")
    after = teacher.build("espeak")
    aside.rename(teacher.cache)
    assert (after.made, after.said, after.files) == ([], "", before.files)


def test_a_voice_on_the_command_line_reaches_the_clips_and_draws_nothing(teacher):
    built = teacher.build("none", voice="espeak")
    assert teacher.has_sound("clips/dot.mp4")
    assert built.spoken == 0 and not [name for name in built.made if name.startswith(("film", "card"))]


def test_changing_one_sentence_speaks_one_and_never_shows_a_silent_lecture(teacher):
    teacher.build("espeak")
    built = teacher.build("espeak", "Trois.")
    assert (built.spoken, built.lectures) == (1, [True])


def test_with_no_network_the_lecture_has_its_subtitles_and_the_build_says_how_to_get_the_voice(teacher):
    built = teacher.build("kokoro")
    assert len(built.onsets) == 2 and built.spoken == 0
    assert built.files["lectures/mine.srt"] == teacher.first.files["lectures/mine.srt"]
    assert "121 MB" in built.said and "cannot be reached" in built.said and "kokoro:FOLDER" in built.said


def test_the_gallery_plays_kokoro(teacher, kokoro_files, browser):  # noqa: F811
    built = teacher.build(f"kokoro:{kokoro_files}")
    assert built.spoken == 5 and "Downloading" not in built.said
    assert built.onsets[2] == pytest.approx(built.start, abs=0.12)
    assert np.abs(sounds.heard(teacher.out / "lectures/mine.mp4")).max() < 0.95

    browser.get((teacher.out / "index.html").as_uri())
    video = browser.find_element(By.CSS_SELECTOR, 'video[src$="lectures/mine.mp4"]')
    browser.find_element(By.TAG_NAME, "h1").click()  # a browser lets sound play only after a gesture
    browser.execute_script("arguments[0].currentTime = arguments[1]; arguments[0].play()", video, built.start)
    WebDriverWait(browser, 60, 0.1).until(lambda _: video.get_property("currentTime") > built.start + 1)
    assert video.get_property("webkitAudioDecodedByteCount") > 0
    assert (video.get_property("muted"), video.get_property("volume"), video.get_property("error")) == (
        False,
        1,
        None,
    )
    browser.get("about:blank")
