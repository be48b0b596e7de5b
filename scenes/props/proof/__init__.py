"""The board on which a proof is written, and the pictures that stand beside it."""
