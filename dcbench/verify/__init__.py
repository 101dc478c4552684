"""Judges a point against the original problem; one module for each kind of problem."""
