"""Parts of the clip "ellipse-foci"."""
