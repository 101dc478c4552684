family: random_qp
description: Random nonconvex QPs by the recipes of Akoa 2005, chapters 4, 6 and 7
_target_: dcbench.families.random_qp.RandomQP
