"""Figures of the chapter `other-forces`."""
