"""A figure's job and its work."""
