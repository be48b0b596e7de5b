"""Parts of the clip "satellite-launch"."""
