name: bba03
description: Branch and bound on 0-1 variables with DCA at promising nodes (Akoa 2005, Algorithm 5.3.3)
_target_: dcbench.solvers.cuts.bba.BBA
local: dca
search: bound
