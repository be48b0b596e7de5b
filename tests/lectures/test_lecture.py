"""A small course built for real: its clips, its lecture, and what a recording changes."""

import os
import re
import shutil
from types import SimpleNamespace

import av
import numpy as np
import pytest
import sounds
from filming import filmed
from PIL import Image

from apsides.actions.build import Request, build
from apsides.build.worker import execute
from apsides.clips.jobs import clip
from apsides.lectures import jobs
from course import settings

CLIP = """
from scenes.kit import Bounded, Clip

class Dots(Clip[Bounded]):
    poster = "first"

    def construct(self):
        self.tell(self.first, self.then_more)

    def first(self):
        self.add(self.draw.dot((-2, 0), radius=0.5))

    def then_more(self):
        self.add(self.draw.dot((2, 0), radius=0.5))
"""
COURSE = """
quality = "draft"
outline = ["mine"]
[chapters.mine]
title = "Mon <b>cours</b> à 5 $"
clips = ["one", "two"]
[clips.one]
file = "dots.py"
title = "Un & un"
narration = { first = "Voici un point. Il est blanc.", then-more = "En voici un autre." }
[clips.two]
file = "dots.py"
title = "Deux"
narration = { first = "Encore un point. Le même.", then-more = "Et le dernier." }
"""


def course_in(folder):
    (folder / "dots.py").write_text(CLIP, encoding="utf-8")
    (folder / "course.toml").write_text(COURSE, encoding="utf-8")
    return settings.load(folder / "course.toml")


def built(course, out):
    said = []
    watcher = SimpleNamespace(progress=lambda *_: None, made=lambda _: None, say=said.append)
    outcome = build(Request(lectures=course.chapters), course, out, watcher, jobs=1)
    items = {item.id: item for item in outcome.manifest.items}
    return SimpleNamespace(out=out, items=items, said=said, made=outcome.made, failures=outcome.failures)


@pytest.fixture(scope="module")
def builds(tmp_path_factory):
    """The course before and after a recording of 6 s, for a beat that lasted less than 2."""
    folder = tmp_path_factory.mktemp("Cours d'été")
    course = course_in(folder)
    silent = built(course, folder / "build")
    silent.out = shutil.copytree(silent.out, folder / "silent")
    sounds.save(folder / "voice/fr/two/then-more.mp3", sounds.bursts([(1, 5.9)], 6, 44100, 0.02), 44100, 2)
    sounds.save(folder / "voice/fr/one/frist.wav", sounds.bursts([(0, 1)], 1))
    voiced = built(course, folder / "build")
    assert not silent.failures and not voiced.failures
    return SimpleNamespace(silent=silent, voiced=voiced)


def coded(path):
    with av.open(str(path)) as source:
        return [bytes(packet) for packet in source.demux(video=0) if packet.size]


def cues(path):
    with av.open(str(path)) as source:
        packets = [packet for packet in source.demux(subtitles=0) if packet.size]
        skip = 2 * (path.suffix == ".mp4")
        return [
            (round(float(p.pts * p.time_base), 3), round(float((p.pts + p.duration) * p.time_base), 3), text)
            for p in packets
            if (text := bytes(p)[skip:].decode())
        ]


def said_at(out, words):
    return next(start for start, _, text in cues(out / "lectures/mine.vtt") if words in text)


def test_a_bridge_opens_each_part_over_a_picture_and_a_word_closes_the_lecture(builds):
    out, parts = builds.silent.out, builds.silent.items["mine"].beats
    assert parts[2].start == pytest.approx(said_at(out, "Passons") + parts[1].end - parts[1].start)
    assert parts[2].start < said_at(out, "Encore") < said_at(out, "achève") < parts[2].end
    with av.open(str(out / "lectures/mine.mp4")) as source:
        first = next(each for each in source.decode(video=0) if each.time >= parts[1].start - 1e-3)
    assert (first.to_ndarray(format="gray")[80:] > 150).sum() > 200


def test_a_clip_is_its_beats_end_to_end(builds):
    out, clip = builds.silent.out, builds.silent.items["one"]
    assert [(beat.name, beat.narration) for beat in clip.beats] == [
        ("first", "Voici un point. Il est blanc."),
        ("then-more", "En voici un autre."),
    ]
    frames = [coded(out / beat.file) for beat in clip.beats]
    assert list(map(len, frames)) == [round((beat.end - beat.start) * 15) for beat in clip.beats]
    assert coded(out / "clips/one.mp4") == frames[0] + frames[1]
    assert cues(out / "clips/one.srt") == cues(out / "clips/one.vtt")
    assert cues(out / "clips/one.srt")[2][::2] == (clip.beats[1].start, "En voici un autre.")


def test_the_poster_is_the_end_of_the_chosen_beat(builds):
    def dots(name):
        return [Image.open(builds.silent.out / name).getpixel((x, 240))[0] > 128 for x in (307, 547)]

    assert dots("clips/one.png") == [True, False]
    assert dots(builds.silent.items["one"].beats[1].still) == [True, True]


def test_a_lecture_copies_its_clips_and_marks_them(builds):
    out, parts = builds.silent.out, builds.silent.items["mine"].beats
    frames = coded(out / "lectures/mine.mp4")
    assert [part.name for part in parts] == ["mine.title", "one", "two"]
    one, two = coded(out / "clips/one.mp4"), coded(out / "clips/two.mp4")
    assert frames[: round(parts[1].end * 15)][-len(one) :] == one
    assert frames[round(said_at(out, "Encore un point.") * 15) :][: len(two)] == two
    assert len(frames) == round(parts[2].end * 15)
    with av.open(str(out / "lectures/mine.mp4")) as source:
        marks = [
            (float(mark["start"] * mark["time_base"]), mark["metadata"]["title"])
            for mark in source.chapters()
        ]
        assert source.metadata["title"] == "Mon <b>cours</b> à 5 $"
        assert not source.streams.audio
    assert marks == [(0, "Introduction"), (parts[1].start, "Un & un"), (parts[2].start, "Deux")]
    listed = (out / "lectures/mine.txt").read_text(encoding="utf-8").splitlines()
    assert listed == [f"0:{int(start):02} {title}" for start, title in marks]


def test_the_subtitle_track_is_that_of_the_files(builds):
    out, parts = builds.voiced.out, builds.voiced.items["mine"].beats
    track = cues(out / "lectures/mine.mp4")
    assert track == [(*times, text.replace("\u2060", "")) for *times, text in cues(out / "lectures/mine.srt")]
    assert "Mon <b>cours</b> à 5 $" in track[1][2]
    assert any(start == round(parts[2].start, 3) and "Passons" in text for start, _, text in track)
    with av.open(str(out / "lectures/mine.mp4")) as source:
        stream = source.streams.subtitles[0]
        assert stream.metadata["language"] == "fra"
        assert not stream.disposition & av.stream.Disposition.default  # or VLC shows it and the SRT at once
        assert b"ftab" in stream.codec_context.extradata  # the font table that 3GPP TS 26.245 requires


def test_the_script_names_the_file_of_every_beat(builds):
    script = (builds.silent.out / "lectures/mine.script.txt").read_text(encoding="utf-8")
    assert re.findall(r"^voice/fr/(\S+)\.wav", script, re.MULTILINE) == [
        *("mine.title/title", "mine.title/questions"),
        *("mine.bridges/to-one", "one/first", "one/then-more"),
        *("mine.bridges/to-two", "two/first", "two/then-more", "mine.bridges/closing"),
    ]
    assert re.search(r"two/then-more\.wav.*\n.*Et le dernier\.", script)


def test_a_recording_holds_its_beat_and_is_heard_in_place(builds):
    out, items = builds.voiced.out, builds.voiced.items
    before, beat = builds.silent.items["two"].beats[1], items["two"].beats[1]
    assert before.end - before.start < 2 and 6 <= beat.end - beat.start < 6.6
    lecture = said_at(out, "Encore un point.") + beat.start
    for name, start in ((beat.file, 0), ("clips/two.mp4", beat.start), ("lectures/mine.mp4", lecture)):
        track = sounds.heard(out / name)
        assert sounds.onsets(track) == pytest.approx([start + 1], abs=1 / 60)
        assert np.flatnonzero(np.abs(track) > 0.05)[-1] / 48000 == pytest.approx(start + 5.9, abs=1 / 60)
    start, end, _ = next(cue for cue in cues(out / "lectures/mine.vtt") if "dernier" in cue[2])
    assert lecture + 0.8 < start <= lecture + 1 and end >= lecture + 5.9


def test_a_recording_rebuilds_only_its_clip_and_lecture(builds):
    assert set(builds.voiced.made) == {"film two", "clip two", "lecture mine", "script mine", "gallery"}


def test_a_misnamed_recording_is_reported_with_the_nearest_name(builds):
    (warning,) = (each for each in builds.voiced.said if "gallery" not in each)
    assert warning.startswith("voice/fr/one/frist.wav matches no beat")
    assert warning.endswith('Did you mean "voice/fr/one/first.wav"?')


@pytest.mark.parametrize(
    ("name", "advice"),
    [
        ("fr/equal-area/sweep.mp3", '"voice/fr/equal-areas/sweep.mp3"'),
        ("one/first.wav", '"voice/fr/one/first.wav"'),
        ("fr/mine.titre/title.ogg", '"voice/fr/mine.title/title.ogg"'),
        ("fr/one/first.aup3", "a sound or video file"),
        ("fr/one/first.wma", None),
        ("fr/One/Then_More.WAV", None),
        ("fr/mine.title/questions.flac", None),
        ("fr/mine.bridges/to-two.wav", None),
        ("fr/one/._first.wav", None),
        ("en/one/first.wav", None),
    ],
)
def test_what_is_said_of_a_file_in_the_voice_folder(tmp_path, name, advice):
    path = tmp_path / "voice" / name
    path.parent.mkdir(parents=True)
    path.touch()
    warnings = jobs.vet(course_in(tmp_path))
    assert [f"voice/{name}" in each and advice in each for each in warnings] == [True] * bool(advice)


def test_of_two_recordings_the_latest_is_used(tmp_path):
    course, folder = course_in(tmp_path), tmp_path / "voice/fr/one"
    folder.mkdir(parents=True)
    for name, time in (("first.mp3", 2000), ("first.wav", 1000)):
        (folder / name).touch()
        os.utime(folder / name, (time, time))
    assert list(clip(course, course.item("clip", "one")).inputs.values()) == [folder / "first.mp3"]
    assert jobs.vet(course) == ["voice/fr/one/first.wav is not used: first.mp3, beside it, is more recent."]


@pytest.mark.skipif(not shutil.which("espeak-ng"), reason="espeak-ng is not installed")
def test_espeak_speaks_the_missing_beats_on_their_cues(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    course = course_in(tmp_path)
    sounds.save(tmp_path / "voice/fr/one/then-more.flac", sounds.bursts([(0.1, 2)], 2, pitch=1000))
    job = clip(course, course.item("clip", "one"), "espeak")
    result, _ = execute(job, {"film": filmed(job.needs["film"])})
    track, said = sounds.heard(result.folder / "clips/one.mp4"), cues(result.folder / "clips/one.srt")
    starts = sounds.onsets(track)
    assert len(said) == 3 and all(((starts > at - 0.02) & (starts < at + 0.15)).any() for at, *_ in said)
    pitches = [np.abs(np.fft.rfft(track[round(at * 48000) :][:48000])).argmax() for at, *_ in said]
    assert [abs(pitch - 1000) < 3 for pitch in pitches] == [False, False, True]
