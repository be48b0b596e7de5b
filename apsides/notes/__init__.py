"""Puts figures back into the notes that embed them."""
