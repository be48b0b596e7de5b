"""Parts of the clip "kepler-third-law"."""
