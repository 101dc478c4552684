"""Global methods: the one branch-and-bound loop, and the parts that it is built from."""
