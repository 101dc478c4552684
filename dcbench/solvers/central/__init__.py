"""Central-path and projective methods for convex problems (Djeffal 2013)."""
