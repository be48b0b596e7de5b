"""Parts of the clip "roche-limit"."""
