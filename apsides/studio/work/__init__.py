"""What the workshop's workers do. Each module imports only the libraries that it needs."""
