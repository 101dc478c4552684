name: qp1
description: An LCP as the bilinear program in (x, w)
_target_: dcbench.axes.formulations.lcp.Bilinear
