"""Heuristics that restart a local solver. They prove no bound."""
