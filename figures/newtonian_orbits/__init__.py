"""Figures of the chapter `newtonian-orbits`."""
