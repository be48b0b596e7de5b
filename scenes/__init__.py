"""The clips of the course, a module each. `scenes.kit` holds the moving parts."""
