"""Parts of the clip "effective-potential"."""
