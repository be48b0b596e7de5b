"""What a command does, with no terminal: build, check, doctor."""
