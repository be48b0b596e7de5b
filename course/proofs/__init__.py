"""Proofs, which are clips written as data. Ours are `course/texts/clips/proof-NAME.toml`."""

PREMISES = ("system", "frame", "forces", "given")
