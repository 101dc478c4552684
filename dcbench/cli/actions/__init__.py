"""One module for each value of `action=`. Each has `act(settings) -> int`, which gives the exit status."""
