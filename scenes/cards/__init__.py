"""The cards between the clips of a lecture. Their words are in `course/texts/lectures.toml`."""
