"""Parts that one clip alone uses, made with the kit. All are internal."""
