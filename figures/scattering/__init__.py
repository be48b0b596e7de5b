"""Figures of the chapter `scattering`."""
