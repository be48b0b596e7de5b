"""A file of measurements, read and fitted. `measure` is the one door, for the command and the studio."""

import math
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, Self

import numpy as np
from pydantic import model_validator

from course.errors import InputError
from course.measurements.columns import Unit
from course.measurements.options import Source
from course.measurements.reading import Record, read_record
from course.messages import current_language, told, tr
from course.parameters import ParameterError
from course.settings.data_file import DataFile
from physics import PhysicsError
from physics.fits import Estimate, ThirdLaw, Track, fit_third_law, fit_track

__all__ = ["Measured", "Measurement", "measure"]

_VALUES = ("areal_constant", "eccentricity", "semi_major_axis", "period", "drift", "exponent", "central_mass")


@dataclass(frozen=True)
class Measurement:
    """The record and its fit, in the units of the file. The fit is of the track as it is seen, y upwards."""

    record: Record
    fit: Track | ThirdLaw
    centre_given: bool = False

    @property
    def centre(self) -> list[Estimate] | None:
        """In the axes of the file. A motion that is not central has none, unless one was given."""
        fit = self.fit
        if not isinstance(fit, Track) or not fit.centre or not (self.centre_given or self.has_law):
            return None
        return [
            each.times(sense)
            for each, sense in zip(fit.in_space(fit.centre), self.record.senses, strict=True)
        ]

    @property
    def has_law(self) -> bool:
        """Whether there is a constant to speak of."""
        return self.fit.verdict in ("holds", "drifts")

    @property
    def mass(self) -> Estimate | None:
        """In kg. It needs units, and orbits round one body."""
        metres, seconds = self.record.length.size, self.record.time.size
        if isinstance(self.fit, ThirdLaw) and metres and seconds and self.fit.verdict != "fails":
            return self.fit.mass(metres, seconds)
        return None

    @property
    def ratio(self) -> tuple[Estimate, Unit, Unit]:
        """T²/a³ with its units of time and length: SI, unless they are years and au, or are not known."""
        assert isinstance(self.fit, ThirdLaw)
        time, length = self.record.time, self.record.length
        if not (time.size and length.size) or (time.name, length.name) == ("yr", "au"):
            return self.fit.ratio, time, length
        return self.fit.ratio.times(time.size**2 / length.size**3), Unit("s", 1), Unit("m", 1)

    def summary(self) -> dict[str, Any]:
        """JSON data, in SI where the file gives its units. An uncertainty is the half-width at 95 %."""
        fit, length, time = self.fit, self.record.length, self.record.time
        metres, seconds = length.size or 1.0, time.size or 1.0
        found: dict[str, Estimate | None] = dict.fromkeys(_VALUES)
        conic = fit.conic if isinstance(fit, Track) else None
        if isinstance(fit, ThirdLaw):
            found |= {"exponent": fit.exponent, "central_mass": self.mass}
        else:
            found["drift"] = fit.drift
            if fit.areal_constant and self.has_law:
                found["areal_constant"] = fit.areal_constant.times(metres**2 / seconds)
        if conic:
            found["eccentricity"] = conic.eccentricity
            found["semi_major_axis"] = conic.semi_major_axis and conic.semi_major_axis.times(metres)
            found["period"] = conic.period and conic.period.times(seconds)
        centre = self.centre
        widths = {
            key: each.uncertainty if each and math.isfinite(each.uncertainty) else None
            for key, each in found.items()
        }
        return {
            "centre": centre and [each.value * metres for each in centre],
            **{key: each and each.value for key, each in found.items()},
            "verdict": fit.verdict,
            "finding": fit.finding if isinstance(fit, Track) else "third-law",
            "centre_at": conic and conic.centre_at,
            "uncertainties": {"centre": centre and [each.uncertainty * metres for each in centre], **widths},
            "units": {
                "length": "m" if length.size else length.name or None,
                "time": "s" if time.size else None,
            },
            "points": len(fit.times if isinstance(fit, Track) else fit.axes),
        }


def measure(file: DataFile | Path, **options: object) -> Measurement:
    """Read and fit a file. The options are the fields of `Source`, as typed. Bad input is an `InputError`."""
    data = file if isinstance(file, DataFile) else DataFile.read(file)
    return Measured.read({"data": data, **options}).measurement


class Measured(Source):
    """A source that has been found readable."""

    @model_validator(mode="after")
    def _can_be_fitted(self) -> Self:
        try:
            _ = self.measurement
        except ParameterError:
            raise
        except InputError as error:
            raise ParameterError("", str(error)) from None
        return self

    @property
    def measurement(self) -> Measurement:
        return _fitted(self, current_language())


@lru_cache(maxsize=4)
def _fitted(source: Source, _language: str) -> Measurement:
    record = read_record(source)
    try:
        if record.names is not None:
            return Measurement(record, fit_third_law(record.lengths, record.times))
        centre = source.centre_in(record.length, record.lengths.shape[1])
        seen = None if centre is None else np.multiply(centre, record.senses)
        return Measurement(
            record, fit_track(record.times, record.lengths * record.senses, seen), centre is not None
        )
    except PhysicsError as error:
        raise InputError(tr("{name}: {reason}", name=source.data.name, reason=told(error))) from None
