name: follower_kkt
description: A bilevel program with the follower's KKT conditions (Anzi 2009, 4.8)
_target_: dcbench.axes.formulations.bilevel.FollowerKKT
