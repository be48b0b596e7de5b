"""The offline gallery."""
