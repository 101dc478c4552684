name: concave
description: Max-cut or a 0-1 program as a concave program over the box, (Q1) of Akoa 2005
_target_: dcbench.axes.formulations.binary.Concave
