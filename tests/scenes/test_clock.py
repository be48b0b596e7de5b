import numpy as np
import pytest

from scenes.kit.live import Clock, Timeline


def readings(clock, seconds):
    found = []
    for now in seconds:
        clock.timeline.now = now
        found.append(clock())
    return found


@pytest.mark.parametrize("until", [None, 13.0])
def test_clock_is_linear_in_time(until):
    seconds = np.linspace(0, 4, 41)
    clock = Clock(Timeline(), 1.0, "t").run(3.0, until=until)
    assert readings(clock, seconds) == pytest.approx(1 + 3 * seconds)


def test_clock_stands_still_at_its_end():
    clock = Clock(Timeline(), 0.0, "t").run(-2.0, until=-5.0)
    assert readings(clock, [2.4, 2.5, 60]) == pytest.approx([-4.8, -5, -5])


def test_clock_changes_rate_without_a_jump():
    clock = Clock(Timeline(), 0.0, "t").run(2.0)
    clock.timeline.now = 3.0
    clock.run(0.5).stop_at(7.0)
    assert readings(clock, [3, 3.5, 4, 5, 9]) == pytest.approx([6, 6.25, 6.5, 7, 7])
