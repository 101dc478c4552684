name: bba01
description: Branch and bound on 0-1 variables with IPDCA-DCA at every node (Akoa 2005, Algorithm 5.3.1)
_target_: dcbench.solvers.cuts.bba.BBA
local: ipdca_dca
search: always
