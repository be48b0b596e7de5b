"""Parts of the clip "runge-lenz"."""
