"""What the figure and the clip of a measurement both show."""

import math
from typing import NamedTuple

import numpy as np

from course.context import Context
from course.geometry import Array, polar, rectangle
from course.measurements.columns import Unit
from course.measurements.results import Measurement
from course.measurements.written import rounded
from course.typesetting.markup import escape, number
from physics.fits import Estimate, ThirdLaw, Track

_SHADES = ("area", "area_alt")
VERDICT_ROLES = {"holds": "circle", "drifts": "accent", "fails": "free", "unclear": "muted"}
LAW_NAME = r"$C_area \/ 2$"
_MOST_MARKS, _MOST_BARS, _MOST_NAMES = 240, 96, 12


class Bar(NamedTuple):
    """A sector: its place on the chart, and on the track if it is of the first turn."""

    start: float
    end: float
    outline: Array
    error: Array
    wedge: Array | None
    role: str


class Scale(NamedTuple):
    """An axis from zero or below, numbered in a power of ten."""

    span: tuple[float, float]
    ticks: dict[float, str]
    power: int


class Shown:
    def __init__(self, measurement: Measurement, context: Context, finding: str) -> None:
        self.measurement, self.context, self.finding = measurement, context, finding
        self.length, self.time = measurement.record.length, measurement.record.time
        self.role = VERDICT_ROLES[measurement.fit.verdict]
        self.verdict = context.words("measurement", f"verdict.{finding}")

    def words(self, key: str, **values: object) -> str:
        return self.context.words("measurement", key, **values)

    def unit(self, *factors: tuple[Unit, int]) -> str:
        """For use in a formula. It is empty if the file leaves one of the units unsaid."""
        parts = []
        for unit, power in factors:
            scale, _, name = unit.named(self.context.lang).rpartition(" ")
            text = (
                f'({number(float(scale), 1).removeprefix("1 times ")} thin "{name}")'
                if scale
                else f'"{name}"'
            )
            parts.append(text if power == 1 else f"{text}^({power})")
        return " dot.op ".join(parts) if all(unit.name for unit, _ in factors) else ""

    def result(self, symbol: str, estimate: Estimate, unit: str = "") -> str:
        value, width, power = rounded(estimate, 4)
        text = f"{value} plus.minus {width}" if width else value
        text = f"({text})" if width and (unit or power) else text
        return (
            f"${symbol} = {text}{f' times 10^({power})' if power else ''}{f' thin {unit}' if unit else ''}$"
        )

    def axis_name(self, symbol: str, unit: str, power: int = 0) -> str:
        unit = unit[1:-1] if unit.endswith('")') and not power else unit
        within = " thin ".join(filter(None, [f"10^({power})" if power else "", unit]))
        return f"${symbol}$ (${within}$)" if within else f"${symbol}$"


class ShownTrack(Shown):
    """Times count from the first point."""

    def __init__(self, measurement: Measurement, track: Track, context: Context) -> None:
        elsewhere = track.finding == "varies" and measurement.centre_given
        super().__init__(measurement, context, "elsewhere" if elsewhere else track.finding)
        self.track, self.times = track, track.times - track.times[0]
        every = math.ceil(len(self.times) / _MOST_MARKS)
        self.marks, self.mark_times = track.points[::every], self.times[::every]
        self.centre = np.array([each.value for each in track.centre]) if track.centre else None
        self.fine_times = np.interp(
            np.linspace(0, len(self.times) - 1, min(8 * len(self.times), 3000)),
            np.arange(len(self.times)),
            self.times,
        )
        self.path = self.at(self.fine_times)
        conic = track.conic
        self.ellipse = conic.at(np.linspace(0, math.tau, 241)) if conic and conic.closed else None
        self.contents = [track.points, *(each for each in (self.centre, self.ellipse) if each is not None)]
        self.bars = self._bars()
        self.duration = scale(0, self.times[-1], fitted=True)
        heights = np.concatenate([[0.0], *(bar.error[:, 1] for bar in self.bars)])
        self.heights = scale(heights.min(), 1.2 * heights.max() or 1, fitted=True)
        self.time_name = self.axis_name("t", self.unit((self.time, 1)), self.duration.power)
        self.rate_unit = self.unit((self.length, 2), (self.time, -1))
        self.rate_name = self.axis_name(r"Delta S_area \/ Delta t", self.rate_unit, self.heights.power)
        context.bind(count=len(self.times))

    def at(self, times: Array) -> Array:
        return self.track.path(self.track.times[0] + times)

    def _bars(self) -> list[Bar]:
        bars: list[Bar] = []
        turned, sectors = 0.0, self.track.sectors
        usual = 3 * float(np.median([abs(each.rate.value) for each in sectors] or [0]))
        for first, last, (rate, width) in sectors[:: math.ceil(len(sectors) / _MOST_BARS) or 1]:
            assert self.centre is not None
            start, end = self.times[first], self.times[last]
            rim = self.at(np.linspace(start, end, 40))
            turned += abs(np.diff(np.unwrap(np.arctan2(*(rim - self.centre).T))).sum())
            wedge = (
                np.vstack([self.centre, rim])
                if turned < 1.005 * math.tau and len(sectors) <= _MOST_BARS
                else None
            )
            gap, width = 0.07 * (end - start), min(width, usual / 3)
            error = np.array([[(start + end) / 2, rate - width], [(start + end) / 2, rate + width]])
            role = "muted" if wedge is None else _SHADES[len(bars) % 2]
            if role == _SHADES[0] and turned > 0.99 * math.tau:  # it meets the first
                role = "surface"
            bars.append(Bar(start, end, rectangle((start + gap, 0, end - gap, rate)), error, wedge, role))
        return bars

    @property
    def law(self) -> Array:
        """C / 2 against time, with its drift."""
        times = np.linspace(0, self.times[-1], 40)
        return np.column_stack([times, self.track.areal_speed(times + self.track.times[0])])

    @property
    def above_law(self) -> tuple[float, float]:
        """Where its name clears the last bars."""
        top = max(bar.error[1, 1] for bar in self.bars[-len(self.bars) // 4 :])
        return self.law[-4, 0], max(top, self.law[-8, 1])

    @property
    def centre_name(self) -> str:
        return "$O$" if self.measurement.centre else "$O$ ?" if self.context.lang == "fr" else "$O$?"

    @property
    def centre_side(self) -> Array:
        """Where its name goes: across the major axis, if there is one."""
        angle = self.track.conic.axis + math.pi / 2 if self.track.conic else math.pi / 4
        return polar(math.copysign(1, -math.cos(angle)), angle)

    def ruler(self, most: float) -> tuple[float, str]:
        """A round length of at most so much, and its label."""
        decade = 10.0 ** math.floor(math.log10(most))
        length = decade * max(each for each in (1, 2, 5) if each * decade <= most * (1 + 1e-9))
        digits = f"{length:g}" if 1e-3 <= length < 1e5 else number(length, 1).removeprefix("1 times ")
        unit = self.unit((self.length, 1))
        return length, f"${digits} thin {unit}$" if unit else f"${digits}$"

    @property
    def pace(self) -> str:
        """The time from one mark to the next, in words; "" if it varies."""
        steps = np.diff(self.mark_times)
        step, unit = float(np.median(steps)), self.unit((self.time, 1))
        if np.mean(np.abs(steps / step - 1) < 0.02) < 0.8 or not unit or not 1e-3 <= step < 1e4:
            return ""
        return self.words("pace") + f" ${step:.4g} thin {unit}$"

    def area_results(self) -> list[str]:
        track, found = self.track, []
        if track.areal_constant and self.measurement.has_law:
            found.append(self.result("C_area", track.areal_constant, self.rate_unit))
        if track.drift:
            found.append(self.result(r"Delta C_area \/ C_area", track.drift.times(100), '"%"'))
        return found

    @property
    def shape(self) -> str:
        """The key of the conic's name; "" if there is none."""
        if not (conic := self.track.conic):
            return ""
        e, width = conic.eccentricity
        return (
            (conic.centre_at or "ellipse") if conic.closed else "hyperbola" if e - width > 1 else "parabola"
        )

    def conic_results(self) -> list[str]:
        if not (conic := self.track.conic):
            return []
        found = [] if conic.centre_at == "both" else [self.result("e", conic.eccentricity)]
        if conic.semi_major_axis:
            found.append(self.result("a", conic.semi_major_axis, self.unit((self.length, 1))))
        return found + ([self.result("T", conic.period, self.unit((self.time, 1)))] if conic.period else [])


class ShownOrbits(Shown):
    """Periods against sizes, on logarithmic axes."""

    def __init__(self, measurement: Measurement, law: ThirdLaw, context: Context) -> None:
        super().__init__(measurement, context, f"third_{law.verdict}")
        self.law, self.points = law, np.column_stack([law.axes, law.periods])
        names = measurement.record.names or []
        self.names = [escape(name[:24]) if len(names) <= _MOST_NAMES else "" for name in names]
        (self.x, self.x_ticks), (self.y, self.y_ticks) = _decades(law.axes), _decades(law.periods)
        ratio = np.median(law.periods**2 / law.axes**3) if law.odd else law.ratio.value
        self.line = np.column_stack([self.x, np.sqrt(ratio * np.array(self.x) ** 3)])
        self.x_name = self.axis_name("a", self.unit((self.length, 1)))
        self.y_name = self.axis_name("T", self.unit((self.time, 1)))
        context.bind(count=len(names))

    def results(self) -> list[str]:
        found = []
        if self.law.exponent:
            found.append(self.words("slope") + self.result("", self.law.exponent).replace("$ = ", " $ = ", 1))
        if self.law.verdict != "fails":
            ratio, time, length = self.measurement.ratio
            found.append(self.result(r"T^2 \/ a^3", ratio, self.unit((time, 2), (length, -3))))
        return found + ([self.result("m'", mass, '"kg"')] if (mass := self.measurement.mass) else [])


def shown(measurement: Measurement, context: Context) -> ShownTrack | ShownOrbits:
    """It also gives the item's caption and description their words."""
    fit = measurement.fit
    found = (
        ShownTrack(measurement, fit, context)
        if isinstance(fit, Track)
        else ShownOrbits(measurement, fit, context)
    )
    kind = "orbits" if isinstance(found, ShownOrbits) else "track" if found.bars else "bare"
    subject = found.words(f"subject.{kind}")
    if isinstance(found, ShownTrack) and {bar.wedge is None for bar in found.bars} == {True, False}:
        subject += " " + found.words("subject.later")
    context.bind(verdict=found.verdict, subject=subject, task=found.words(f"task.{kind}"))
    return found


def scale(low: float, high: float, *, fitted: bool = False) -> Scale:
    """Three to six round marks. Unless it is `fitted` to the data, the axis ends on one."""
    decade = 10.0 ** math.floor(math.log10((high - low) / 5))
    step = decade * next(each for each in (1, 2, 5, 10) if (high - low) / (each * decade) <= 5.5)
    first, last = math.floor(low / step), math.floor(high / step) if fitted else math.ceil(high / step)
    power = 0 if 0.01 <= step <= 1000 else math.floor(math.log10(step * 1.001))
    ticks = {k * step: f"${k * step / 10.0**power:g}$" for k in range(first, last + 1)}
    return Scale((first * step, high if fitted else last * step), ticks, power)


def _decades(values: Array) -> tuple[tuple[float, float], dict[float, str]]:
    margin = max(1.25, float(values.max() / values.min()) ** 0.14)
    low, high = float(values.min()) / margin, float(values.max()) * margin
    width = math.log10(high / low)
    numbered = (1,) if width > 2 else (1, 3) if width > 1.7 else (1, 2, 5) if width > 0.8 else (1, 2, 3, 5, 7)
    ticks = {}
    for power in range(math.floor(math.log10(low)), math.ceil(math.log10(high))):
        for digit in range(1, 10 if width < 7 else 2):
            if low <= (value := digit * 10.0**power) <= high:
                text = f"{value:g}" if -3 < power < 4 else number(value, 1).removeprefix("1 times ")
                ticks[value] = f"${text}$" if digit in numbered and power % (1 + int(width) // 7) == 0 else ""
    return (low, high), ticks
