"""Parts of the clip "tides"."""
