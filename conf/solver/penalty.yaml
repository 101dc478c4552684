name: penalty
description: Exterior, barrier and exact penalty methods for small smooth programs (Anzi 2009, chapter 3)
_target_: dcbench.solvers.penalty.Penalty
