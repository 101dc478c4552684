"""The axes between a problem and a solver."""
