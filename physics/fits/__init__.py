"""What measured positions, or measured periods and sizes, say of the laws of motion."""

from physics.fits.noise import Estimate
from physics.fits.third_law import ThirdLaw, fit_third_law
from physics.fits.track import Track, fit_track

__all__ = ["Estimate", "ThirdLaw", "Track", "fit_third_law", "fit_track"]
