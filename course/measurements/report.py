"""The results in words, in the user's language and the units of the file."""

from course.measurements.columns import Unit
from course.measurements.results import Measurement
from course.measurements.written import rounded
from course.messages import current_language, later, tr
from physics.fits import Estimate, ThirdLaw, Track

_FINDINGS = {
    "holds": later("The law of areas holds: the sectors agree to {scatter:.2g} %."),
    "drifts": later(
        "C falls steadily, as it does with friction. The law of areas holds only over a short time."
    ),
    "grows": later("The law of areas fails: C grows, so something drives the body."),
    "varies": later("The law of areas fails about every point: the force is not central."),
    "elsewhere": later("The law of areas fails about this centre. Leave it out to look for another."),
    "parallel": later("The law of areas fails: the force keeps one direction, and has no centre."),
    "twisted": later("The law of areas fails: the positions and the centre are not in one plane."),
    "straight": later(
        "The path is a straight line, which shows no centre. Give a point beside it with --centre."
    ),
    "short": later("The arc is too short to show its centre. Record more of it, or give --centre."),
    "scattered": later("The positions are too scattered to test the law of areas."),
}
_THIRD_LAW = {
    "holds": later("The third law holds: T²/a³ is the same for all."),
    "fails": later("The third law fails: T²/a³ is not the same for all."),
    "unclear": later("A test of the third law needs more orbits, of different sizes."),
}
_PLACES = {
    "focus": later("an ellipse, with the centre of force at a focus"),
    "middle": later("an ellipse, with the centre of force in its middle"),
    "both": later("a circle round the centre of force"),
    "neither": later("an ellipse, with that centre neither at a focus nor in its middle"),
    None: later("an ellipse"),
}


def report(measurement: Measurement) -> list[tuple[str, str]]:
    """Each result with its name, then the verdict, then the notes on what was left out."""
    fit, record = measurement.fit, measurement.record
    notes = list(record.notes)
    if isinstance(fit, Track):
        lines = _track(measurement, fit)
        notes += [
            tr("Line {line} is far off the path, and is left out.", line=record.lines[i]) for i in fit.strays
        ]
    else:
        lines = _orbits(measurement, fit)
        notes += [
            tr("Line {line} is far from the others: check its units.", line=record.lines[i]) for i in fit.odd
        ]
        if not (record.length.size and record.time.size):
            notes.append(tr("The central mass needs units. Give them as in --units km,d."))
    return lines + [(tr("note"), note) for note in notes]


def _track(measurement: Measurement, fit: Track) -> list[tuple[str, str]]:
    length, time = measurement.record.length, measurement.record.time
    lines = [(tr("positions"), str(len(fit.times)))]
    if centre := measurement.centre:
        size = float(fit.points.std(axis=0).max())
        texts = [
            _marked(f"{round(each.value, 12) + 0.0:g}")
            if measurement.centre_given
            else _written(each, size=size)
            for each in centre
        ]
        lines.append((tr("centre"), f"({' ; '.join(texts)}) {_name(length)}".strip()))
    if fit.areal_constant and measurement.has_law:
        unit = f"{_name(length, '²')}/{_name(time)}" if length.name and time.name else ""
        lines.append((tr("areal constant"), "C = " + _written(fit.areal_constant, unit)))
    if fit.drift:
        lines.append((tr("change of C"), _written(fit.drift.times(100), "%")))
    if conic := fit.conic:
        e, width = conic.eccentricity
        open_path = (
            tr("a hyperbola, with the centre of force at a focus")
            if e - width > 1
            else tr("nearly a parabola, with the centre of force at its focus")
        )
        lines.append((tr("path"), tr(_PLACES[conic.centre_at]) if conic.closed else open_path))
        lines.append((tr("eccentricity"), "e = " + _written(conic.eccentricity)))
        if conic.semi_major_axis:
            lines.append((tr("semi-major axis"), "a = " + _written(conic.semi_major_axis, _name(length))))
        if conic.period:
            lines.append((tr("period"), "T = " + _written(conic.period, _name(time))))
    elif measurement.has_law:
        lines.append((tr("path"), tr("no single conic stands out")))
    finding = "elsewhere" if fit.finding == "varies" and measurement.centre_given else fit.finding
    return [*lines, (tr("verdict"), tr(_FINDINGS[finding], scatter=max(100 * fit.scatter, 0.01)))]


def _orbits(measurement: Measurement, fit: ThirdLaw) -> list[tuple[str, str]]:
    ratio, time, length = measurement.ratio
    lines = [(tr("orbits"), str(len(fit.axes)))]
    if fit.exponent:
        lines.append((tr("exponent of a in T"), _written(fit.exponent)))
    if fit.verdict != "fails":
        unit = f"{_name(time, '²')}/{_name(length, '³')}" if length.name and time.name else ""
        lines.append(("T²/a³", _written(ratio, unit)))
    if mass := measurement.mass:
        lines.append((tr("central mass"), _written(mass, "kg")))
    return [*lines, (tr("verdict"), tr(_THIRD_LAW[fit.verdict]))]


def _name(unit: Unit, power: str = "") -> str:
    name = unit.named(current_language())
    return (f"({name})" if " " in name and power else name) + power


def _written(estimate: Estimate, unit: str = "", size: float = 0.0) -> str:
    value, width, power = rounded(estimate, size=size)
    text = f"{value} ± {width}" if width else value
    if power:
        text = f"{f'({text})' if width else text} × 10^{power}"
    return f"{_marked(text)} {unit}".strip()


def _marked(digits: str) -> str:
    return digits.replace(".", ",") if current_language() == "fr" else digits
