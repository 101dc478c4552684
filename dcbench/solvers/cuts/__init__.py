"""Methods for max-cut and 0-1 quadratic programs."""
