family: lcp
description: LCP6 to LCP13 of Akoa 2005 (reconstructed), at any order
_target_: dcbench.families.lcp.ClassicalLCP
