name: pblp_tabulated
description: PBLP with frozen multipliers, as in Table 1.2 of Anzi 2009
_target_: dcbench.solvers.bilevel.pblp.PBLP
frozen: true
tie_break: 1.0e-5
