"""Figures of the chapter `satellites`."""
