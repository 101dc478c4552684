name: diagonal
description: A shift for each variable, from Gershgorin's discs
_target_: dcbench.axes.decompositions.quadratic.Diagonal
