name: ye_lustig
description: A strictly feasible point, by projective steps (Djeffal 2013, appendix)
_target_: dcbench.axes.starts.ye_lustig.YeLustig
