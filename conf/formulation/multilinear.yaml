name: multilinear
description: Max-cut or a 0-1 program over the box, without its squares
_target_: dcbench.axes.formulations.binary.Multilinear
