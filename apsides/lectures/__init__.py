"""Lectures: their running order, their cards, and the joining of these with the clips."""
