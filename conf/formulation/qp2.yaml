name: qp2
description: An LCP as the quadratic program in x
_target_: dcbench.axes.formulations.lcp.Gap
