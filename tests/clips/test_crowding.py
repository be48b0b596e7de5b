from dataclasses import replace

from apsides.build.job import Result
from apsides.clips.film import crowded
from apsides.clips.jobs import crowding
from course.context import Context
from course.outline import CLIPS
from scenes.two_body import TwoBodies


def test_a_clip_that_its_parameters_crowd_gets_a_warning(tmp_path, monkeypatch):
    monkeypatch.setattr("scenes.two_body.FOOT", -5.0)  # under the frame
    monkeypatch.setattr(TwoBodies, "construct", _first_beats(TwoBodies.construct))
    labels = crowded(Context(replace(CLIPS["two-body"], parameters={"mass_ratio": 2})))
    results = {"film two-body": labels, "film tides": crowded(Context(CLIPS["tides"]))}
    (warning,) = crowding({name: Result(tmp_path, {}, {"crowded": each}) for name, each in results.items()})
    assert "two-body" in warning
    assert "se conserve" in warning


def _first_beats(construct):
    def shortened(clip):
        tell = clip.tell
        clip.tell = lambda *beats: tell(*beats[:2])
        construct(clip)

    return shortened
