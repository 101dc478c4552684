"""Ways to choose the first iterate."""
