"""The labs' one copy of the physics, run in Chromium."""

import math

import numpy as np
import pytest
from labs.student import GM

from apsides.labs import page as pages
from physics import KeplerOrbit
from physics.bodies import EARTH


def test_the_kit_agrees_with_physics_on_every_conic(student):
    rng = np.random.default_rng(18)
    # Squares of the speed over the circular one: both sides of the circle and of the parabola.
    squares = [0.01, 0.5, 1 - 1e-12, 1, 1 + 1e-7, 1.5, 1.99, 2 - 1e-9, 2, 2 + 1e-13, 2 + 1e-6, 3, 40]
    cases = []
    for gm, r in [(1, 1), (GM, 0.6), (EARTH.gm / 1e9, 7171)]:
        for square in squares:
            for tilt in [0, math.pi, 1.5, *rng.uniform(-math.pi, math.pi, 2)]:
                place, speed = rng.uniform(-3, 3), math.sqrt(square * gm / r)
                position = [r * math.cos(place), r * math.sin(place)]
                velocity = [-speed * math.sin(place + tilt), speed * math.cos(place + tilt)]
                times = [each * math.sqrt(r**3 / gm) for each in (0, 1e-6, 0.3, -2, 9, 60)]
                cases.append(["fromState", [gm, position, velocity], times])
    cases += [["fromFlyby", [GM, speed, b], [-0.2, 0, 0.05]] for speed in (5, 60) for b in (-2, 0.01, 1.5)]
    student.open("equal-areas")
    found = student.js(
        (pages._HERE / "kit/kepler.js").read_text("utf-8").replace("export ", "")
        + """return arguments[0].map(([maker, given, times]) => {
            const orbit = Orbit[maker](...given);
            const anomalies = times.map((t) => orbit.anomaly(t));
            return [anomalies.map((s) => orbit.point(s)), anomalies.map((s) => orbit.velocity(s)),
                [orbit.e, orbit.periapsis, orbit.energy, 1 / orbit.period, orbit.effectivePotential(2)],
                orbit.deflection];
        })""",
        cases,
    )
    for (maker, (gm, *given), times), (*state, numbers, turn) in zip(cases, found, strict=True):
        flyby = maker == "fromFlyby"
        orbit = (
            KeplerOrbit.from_flyby(given[0], -given[1], gm) if flyby else KeplerOrbit.from_state(*given, gm)
        )
        for ours, true in zip(state, orbit.state(times), strict=True):
            assert (np.hypot(*(ours - true).T) <= 1e-9 * np.hypot(*true.T)).all(), (given, gm)
        true = [
            orbit.eccentricity,
            orbit.periapsis,
            orbit.energy,
            1 / orbit.period,
            orbit.effective_potential(2),
        ]
        assert numbers == pytest.approx(true, rel=1e-9, abs=1e-11)
        assert not flyby or turn == pytest.approx(orbit.deflection, rel=1e-9)
