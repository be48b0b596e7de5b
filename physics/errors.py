"""The error for an impossible request, and the checks that raise it."""

import math


class PhysicsError(ValueError):
    """No motion or body fits the request. The message says why.

    `wording` keeps it apart from the values of its `{gaps}`, so that a program can say it in French.
    """

    def __init__(self, *arguments: object, **values: object) -> None:
        super().__init__(*([str(arguments[0]).format(**values)] if values else arguments))
        self.wording = (str(arguments[0]), values) if values else None


def finite(**values: float) -> None:
    """Refuse NaN and infinity, naming the argument."""
    for name, value in values.items():
        if not math.isfinite(value):
            raise PhysicsError("{name} must be a finite number, not {value}.", name=name, value=value)


def positive(**values: float) -> None:
    """Refuse anything but finite numbers above zero, naming the argument."""
    for name, value in values.items():
        if not 0 < value < math.inf:
            raise PhysicsError(
                "{name} must be a finite number above zero, not {value}.", name=name, value=value
            )
