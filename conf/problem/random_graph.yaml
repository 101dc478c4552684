family: random_graph
description: Max-cut on random graphs, the stand-ins for Akoa 2005, chapter 5
_target_: dcbench.families.random_cut.RandomGraph
