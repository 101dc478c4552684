"""Ways to restate a problem as a program that a solver accepts."""
