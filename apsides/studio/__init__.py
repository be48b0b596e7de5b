"""The studio: a local page on which a teacher does all that the commands do."""
