import numpy as np
import pytest
from drawing import area, arrow, centre, frames, shows
from scipy.optimize import brentq

from course.context import Choices, Context
from course.outline import CLIPS
from scenes.kit.inspection import rehearse

GM, SUN = 6.67e-11 * 1.99e30, 6.96e8
A = GM / 3.5e4**2 / 1.5e11  # the semi-major axis, in units of b


def beat(name, *needed):
    seen = [frame for frame in frames("hyperbolic-flyby", 1.4) if frame.beat == name]
    return [frame for frame in seen if all(len(frame.shapes.get(part, ())) == 1 for part in needed)]


def scale():
    """The screen length of b."""
    end = beat("momentum")[-1]
    return end.centre("sun")[1] - end.one("line of approach")[0, 1]


def test_meteorite_is_where_keplers_equation_puts_it_in_steady_time():
    e = np.hypot(1, 1 / A)
    flight = [frame for frame in beat("momentum", "body", "line of approach") if frame.readings["t"] < 0]
    assert len(flight) > 8
    rates = np.diff([frame.readings["t"] for frame in flight]) / np.diff([frame.time for frame in flight])
    assert rates == pytest.approx(rates[0])
    for frame in flight:
        h = brentq(lambda x, t=frame.readings["t"]: e * np.sinh(x) - x - t / A, -9, 9)
        expected = A * complex(e - np.cosh(h), np.sinh(h) / A) * np.exp(-1j * np.arccos(1 / e))
        assert complex(*frame.centre("body") - frame.centre("sun")) / scale() == pytest.approx(expected)


def test_kinetic_bar_always_ends_on_the_total():
    flight = beat("energy", "kinetic bar")
    heights = [np.ptp(frame.one("kinetic bar")[:, 1]) for frame in flight]
    assert max(heights) > 2 * min(heights)
    for frame, height in zip(flight, heights, strict=True):
        potential, total = (np.ptp(frame.one(f"{name} bar")[:, 1]) for name in ("potential", "total"))
        assert height - potential == pytest.approx(total)


def test_rectangle_keeps_the_area_that_it_had_at_infinity():
    flight = beat("momentum", "rectangle", "upright rectangle")
    assert len(flight) > 5
    for frame in flight:
        tail, velocity = arrow(frame.one("velocity"))
        x, y = tail - frame.centre("sun")
        assert area(frame.one("rectangle")) == pytest.approx(x * velocity[1] - y * velocity[0])
        assert area(frame.one("rectangle")) == pytest.approx(area(flight[0].one("rectangle")))
        first = np.ptp(frame.one("at infinity"), axis=0).prod()
        assert area(frame.one("upright rectangle")) == pytest.approx(first, rel=0.03)


def test_bead_follows_the_radius_and_stops_at_the_root_of_the_quadratic():
    for frame in beat("barrier", "abscissa"):
        assert np.ptp(frame.one("abscissa")[:, 0]) == pytest.approx(
            np.hypot(*np.ptp(frame.one("radius"), axis=0))
        )
    end = beat("closest")[-1]
    nearest = np.hypot(*end.centre("body") - end.centre("sun"))
    assert nearest / scale() == pytest.approx(max(np.roots([1, 2 * A, -1])))
    assert np.ptp(beat("barrier")[-1].one("radial energy")[:, 1]) == pytest.approx(0, abs=1e-6)
    assert shows(end, "+2ar−b") and shows(end, "−a±√")


def test_velocity_turns_by_rutherfords_angle():
    end = beat("deflection")[-1]
    before, after = (complex(*arrow(end.one(name))[1]) for name in ("incoming", "outgoing"))
    assert after / before == pytest.approx(np.exp(2j * np.arctan(A)))


def test_last_aim_is_inside_the_target_and_ends_on_the_surface():
    end = beat("impact")[-1]
    radius = np.ptp(end.one("sun")[:, 0]) / 2
    assert np.hypot(*end.one("aimed path")[-1] - end.centre("sun")) == pytest.approx(radius)
    target, disc = (np.ptp(end.one(name)[:, 0]) for name in ("target", "sun face on"))
    assert target / disc == pytest.approx(np.sqrt(1 + 2 * GM / SUN / 3.5e4**2))
    assert np.hypot(*end.centre("aim") - centre(end.one("target"))) < target / 2


def test_oumuamua_has_its_published_speed_and_passes_the_earth_in_mid_october():
    from physics.bodies import EARTH, OUMUAMUA, OUMUAMUA_PERIHELION

    assert any("26,4" in text for text in beat("oumuamua")[-1].texts)
    days, au = np.arange(60.0), 149_597_870_700
    visitor, earth = (body.orbit(au, 86_400, flat=False) for body in (OUMUAMUA, EARTH))
    gaps = np.linalg.norm(
        visitor.position(days) - earth.position(days + OUMUAMUA_PERIHELION / 86_400), axis=1
    )
    assert (gaps.argmin(), gaps.min()) == (35, pytest.approx(0.162, abs=0.003))  # 14 October 2017


def test_exercise_data_reach_the_clip():
    item = CLIPS["hyperbolic-flyby"]
    context = Context(item, Choices(theme="dark", data={"meteorite.speed": 6.2e4}))
    clip = rehearse(item, context, lambda *_: None, step=1000)
    said = " ".join(context.plain(line.markup) for each in clip.beats for line in each.lines)
    assert "de 10,0 rayons" in said  # the escape speed from the Sun is 618 km/s
