"""The live labs, and the notebook of the numerical exercise."""
