"""Parts of the clip "equal-areas"."""
