name: bba02
description: Branch and bound on 0-1 variables with DCA at every node (Akoa 2005, Algorithm 5.3.2)
_target_: dcbench.solvers.cuts.bba.BBA
local: dca
search: always
