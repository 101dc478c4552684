"""One module for each kind of claim, each with a function `test(spec, results)`."""
