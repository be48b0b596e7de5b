"""A teacher's own potential: its formula, its force, and the motion in it."""
