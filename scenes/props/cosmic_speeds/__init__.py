"""Parts of the clip "cosmic-speeds"."""
