"""Other people's solvers, run under the same rules."""
