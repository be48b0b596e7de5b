"""What the page may ask, by topic. Each module lists its own `ROUTES`."""
