"""One module for each kind of figure, each with a function `draw(spec, results)`."""
