name: proximal
description: For an LP - each step is a projection (Hamdache 2018, 3.4)
_target_: dcbench.axes.decompositions.linear.Proximal
