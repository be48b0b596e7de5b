"""Figures of the chapter `central-forces`."""
