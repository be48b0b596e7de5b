"""Jobs, their cache and their workers. Nothing is imported here: a job's key holds all that it imports."""
