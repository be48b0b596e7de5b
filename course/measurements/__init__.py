"""A class's own measurements: reading their file, and what the figure, the clip and the report say of it."""
