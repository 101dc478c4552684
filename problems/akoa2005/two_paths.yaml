source: Akoa 2005, equation (3.49)
note: The LCP of Figure 3.1. Its only solution is (1, 0).
model: dcbench.model.lcp.LCP
data:
  M: [[1, 2], [2, 5]]
  q: [-1, -1]
