import subprocess
import sys
from pathlib import Path

import av
import numpy as np
import pytest
from drawing import notation_faults

from course.context import Choices, Context
from course.outline import CLIPS
from course.typesetting.typesetter import typeset
from scenes.kit import SMALL
from scenes.kit.inspection import rehearse
from scenes.kit.label import Label, Typesetter


def test_the_catalogue_is_whole():
    assert len(CLIPS) == 18


@pytest.mark.parametrize("lang", ["fr", "en"])
@pytest.mark.parametrize("name", CLIPS)
@pytest.mark.sweep
def test_clip_is_told_in_narrated_beats(name, lang):
    context = Context(CLIPS[name], Choices(lang=lang, theme="dark"))

    def visit(clip, _last):
        labels = [each for each in clip.mobjects if isinstance(each, Label) and each.coats]
        assert all(each.bounds[1] - clip.camera.frame_center[1] > -4 + 0.15 * 8 for each in labels)
        assert all(each.size >= SMALL for each in labels if each.name in ("title", "heading"))

    clip = rehearse(CLIPS[name], context, visit, step=1000)
    assert 4 <= len(clip.beats) <= 8
    assert 45 <= clip.beats[-1].end <= 180
    assert clip.poster in [beat.name for beat in clip.beats]
    for beat in clip.beats:
        assert beat.lines
        assert beat.start <= beat.lines[0].start < beat.lines[-1].end <= beat.end + 1e-6
    said = [line.markup for beat in clip.beats for line in beat.lines]
    assert "{" not in " ".join([*said, *(context.text(key) for key in ("title", "caption", "alt"))])
    assert notation_faults(context) == []


@pytest.mark.parametrize("value", [0.93, -12.58, 946.01])  # Typst kerns after a 7; live digits must not
def test_live_number_looks_as_if_it_were_typeset(value):
    context = Context()
    _, swapped = Typesetter(context).numbers("$v_0 = {:.2f} thin T$", [value])
    direct = typeset(f"$v_0 = {value:.2f} thin T$", context)
    np.testing.assert_allclose(swapped.inks()[None], direct.inks()[None], atol=2e-3)


def test_plain_manim_renders_a_clip(tmp_path):
    scene = Path(__file__).parents[2] / "scenes" / "equal_areas.py"
    options = ["--resolution", "160,90", "--fps", "5", "--media_dir", str(tmp_path), "--silent"]
    subprocess.run([sys.executable, "-m", "manim", "render", *options, str(scene)], check=True, cwd=tmp_path)
    with av.open(str(next(tmp_path.rglob("EqualAreas.mp4")))) as video:
        pictures = [frame.to_ndarray(format="gray") for frame in video.decode(video=0)]
    assert len(pictures) > 45 * 5
    assert np.abs(pictures[20].astype(int) - pictures[30]).max() > 100
