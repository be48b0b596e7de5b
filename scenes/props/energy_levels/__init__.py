"""Parts of the clip "energy-levels"."""
