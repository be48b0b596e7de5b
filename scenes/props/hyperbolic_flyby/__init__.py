"""Parts of the clip "hyperbolic-flyby"."""
