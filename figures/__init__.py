"""The figures of the course, a folder a chapter. `figures.kit` holds the drawing parts."""
