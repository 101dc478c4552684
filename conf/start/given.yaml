name: given
description: The point x, else the problem's own start, else the centre
_target_: dcbench.axes.starts.simple.Given
