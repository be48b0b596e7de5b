"""Parts of the clip "power-laws"."""
