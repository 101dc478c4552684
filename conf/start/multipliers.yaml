name: multipliers
description: For a bilevel program - a point of the follower's dual polyhedron
_target_: dcbench.axes.starts.multipliers.Multipliers
