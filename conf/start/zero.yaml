name: zero
description: The origin
_target_: dcbench.axes.starts.simple.Zero
