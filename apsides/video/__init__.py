"""Scenes to video files. Nothing is imported here, so that `quality` loads without Manim."""
