name: indicator
description: For an LP - the region's indicator, less the objective (Hamdache 2018, 3.3)
_target_: dcbench.axes.decompositions.linear.Indicator
