"""Each module times our solvers against a peer in one run, on one thread. Its `main()` prints the ratios."""
