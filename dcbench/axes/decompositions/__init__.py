"""Ways to write an objective as g - h."""
