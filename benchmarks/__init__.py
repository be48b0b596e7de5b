"""The speed ratios of docs/performance.md. Run `python -m benchmarks --help`."""
