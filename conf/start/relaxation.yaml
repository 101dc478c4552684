name: relaxation
description: The minimiser of a convex relaxation
_target_: dcbench.axes.starts.relaxation.Relaxation
