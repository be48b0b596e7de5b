"""Parts of the clip "numerical-integration"."""
