name: penalty_dca
description: Exact penalty and DCA for linear bilevel programs (Anzi 2009, 4.3.1)
_target_: dcbench.solvers.bilevel.penalty_dca.PenaltyDCA
