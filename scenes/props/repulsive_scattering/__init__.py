"""Parts of the clip "repulsive-scattering"."""
