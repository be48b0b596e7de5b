"""The cards between the clips of a lecture."""
