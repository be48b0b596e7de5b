"""What `doctor` tries: the libraries one by one, then a tiny course, whose files are here."""
