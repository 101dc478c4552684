name: qp3
description: An LCP as the concave sum of min(x, w)
_target_: dcbench.axes.formulations.lcp.Concave
