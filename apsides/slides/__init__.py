"""Slides: PPTX decks, markers in a teacher's own deck, the browser presenter and Beamer."""
