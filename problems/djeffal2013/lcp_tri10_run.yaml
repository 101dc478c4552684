source: Djeffal 2013, section 3.3.6, example 3, case 1, as it was run
note: >-
  lcp_tri10 with q4 lowered by 0.0009. The printed slack of the start is that much too low there, and the
  table's final slacks keep the offset.
solution: [0, 0, 0, 0, 0, 0, 0, 0, 0, 1]
model: dcbench.model.lcp.LCP
data:
  M:
    - [1, 2, 2, 2, 2, 2, 2, 2, 2, 2]
    - [0, 1, 2, 2, 2, 2, 2, 2, 2, 2]
    - [0, 0, 1, 2, 2, 2, 2, 2, 2, 2]
    - [0, 0, 0, 1, 2, 2, 2, 2, 2, 2]
    - [0, 0, 0, 0, 1, 2, 2, 2, 2, 2]
    - [0, 0, 0, 0, 0, 1, 2, 2, 2, 2]
    - [0, 0, 0, 0, 0, 0, 1, 2, 2, 2]
    - [0, 0, 0, 0, 0, 0, 0, 1, 2, 2]
    - [0, 0, 0, 0, 0, 0, 0, 0, 1, 2]
    - [0, 0, 0, 0, 0, 0, 0, 0, 0, 1]
  q: [-1, -1, -1, -1.0009, -1, -1, -1, -1, -1, -1]
  start: [0.0009, 0.0009, 0.0009, 0.0009, 0.0009, 0.0009, 0.0009, 0.0009, 0.0009, 1.0009]
