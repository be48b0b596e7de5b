"""Parts that one clip alone uses, in a folder of its name. All are internal."""
