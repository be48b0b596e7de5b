"""Markup, its four renderers, and the typesetter that turns it into outlines."""
