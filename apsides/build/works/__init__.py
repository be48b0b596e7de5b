"""The functions that jobs run. Each has its own module, as a job depends on all that its module imports."""
