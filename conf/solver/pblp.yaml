name: pblp
description: The penalty method PBLP for linear bilevel programs, as stated (Anzi 2009, 4.4.2)
_target_: dcbench.solvers.bilevel.pblp.PBLP
