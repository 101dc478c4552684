"""What a problem is and what a result is."""
