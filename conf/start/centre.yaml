name: centre
description: The centre of the box; 1 inside a lone bound
_target_: dcbench.axes.starts.simple.Centre
