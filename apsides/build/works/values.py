"""Writes the worked values."""

from apsides.build.job import Work
from apsides.values import write_values


def write(work: Work) -> None:
    write_values(work.context, work.folder)
