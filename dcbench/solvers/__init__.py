"""The algorithms under study, and their peers."""
