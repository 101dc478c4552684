"""Factorisations, eigenvalues and convex subproblems."""
