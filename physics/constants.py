"""Physical constants and units, in SI."""

import math

G = 6.67430e-11  # CODATA 2018
SPEED_OF_LIGHT = 299_792_458.0  # Exact
ELEMENTARY_CHARGE = 1.602176634e-19  # Exact
COULOMB = 8.9875517923e9  # 1 / 4πε0, CODATA 2018
AU = 149_597_870_700.0  # Exact, IAU 2012
HOUR = 3600.0
DAY = 86_400.0
YEAR = 365.25 * DAY  # Julian
EARTH_ROTATION = 7.292115e-5  # rad/s against the stars, IERS
SIDEREAL_DAY = math.tau / EARTH_ROTATION
