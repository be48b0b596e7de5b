"""Figures of the chapter `gravitation`."""
