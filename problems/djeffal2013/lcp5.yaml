source: Djeffal 2013, section 3.2.6, example 1, and section 3.3.6, example 1
note: >-
  As printed.
solution: [3, 2, 1, 2, 0]
model: dcbench.model.lcp.LCP
data:
  M:
    - [0, 0, 2, 1, 0]
    - [0, 0, 1, 2, 1]
    - [-2, -1, 0, 0, 0]
    - [-1, -2, 0, 0, 0]
    - [0, -1, 0, 0, 0]
  q: [-4, -5, 8, 7, 3]
  start: [2, 2, 2, 2, 2]
