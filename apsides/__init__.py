"""The command line, the build, and the writers of videos, slides and pages."""
