"""Finite-element models of structures, for limit and shakedown analysis."""
