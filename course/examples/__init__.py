"""The set-up of each example that a figure and a clip both show."""
