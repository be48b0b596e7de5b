"""Writes the example of `apsides measure`: one orbit of Mercury, from JPL's ephemeris DE421.

It needs `pip install skyfield skyfield-data`, which Apsides itself does not.
"""

from datetime import date, timedelta
from pathlib import Path

from skyfield.api import load, load_file
from skyfield.framelib import ecliptic_J2000_frame
from skyfield_data import get_skyfield_data_path

TARGET = Path(__file__).parents[1] / "course" / "measurements" / "mercury.csv"
CREDIT = """\
# Mercury seen from the centre of the Sun, in the ecliptic axes of J2000, at 0 h TDB.
# Source: the ephemeris DE421 of NASA's Jet Propulsion Laboratory (Folkner, Williams and Boggs),
# as carried by the package skyfield-data and read with Skyfield.
"""


def main() -> None:
    planets, clock = load_file(Path(get_skyfield_data_path()) / "de421.bsp"), load.timescale()
    rows = ["date,x (au),y (au),z (au)"]
    for day in (date(2025, 1, 1) + timedelta(days) for days in range(0, 89, 2)):
        place = (planets["mercury"] - planets["sun"]).at(clock.tdb(day.year, day.month, day.day))
        rows.append(
            ",".join([str(day), *(f"{each:.6f}" for each in place.frame_xyz(ecliptic_J2000_frame).au)])
        )
    TARGET.write_text(CREDIT + "\n".join([*rows, ""]), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
