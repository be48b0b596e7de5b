"""Parts of the clip "gauss-cavity"."""
