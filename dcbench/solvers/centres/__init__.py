"""The method of centres (Werquin-Bogaert 1983)."""
