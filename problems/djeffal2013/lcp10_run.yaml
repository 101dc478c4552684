source: Djeffal 2013, section 3.3.6, example 2, as it was run
note: >-
  The matrix of lcp10, with q2 = -9.064 and q4 = 5.6. These data give the printed slack of the start (but
  for its entry 4, which is 18.8 and not 12.8), the printed proximity, the four counts and the final
  vectors.
solution: [0, 0.8865248227, 0, 0, 0, 0, 0, 0, 0, 8.035460993]
model: dcbench.model.lcp.LCP
data:
  M:
    - [0, 0, 0, 0, 0, 3, 0.8, 0.32, 1.128, 0.0512]
    - [0, 0, 0, 0, 0, 0, 1, 0.8, 0.32, 1.128]
    - [0, 0, 0, 0, 0, 0, 0, 1, 0.8, 0.32]
    - [0, 0, 0, 0, 0, 0, 0, 0, 1, 0.8]
    - [0, 0, 0, 0, 0, 0, 0, 0, 0, 1]
    - [-3, 0, 0, 0, 0, 0, 0, 0, 0, 0]
    - [-0.8, -1, 0, 0, 0, 0, 0, 0, 0, 0]
    - [-0.32, -0.8, -1, 0, 0, 0, 0, 0, 0, 0]
    - [-1.128, -0.32, -0.8, -1, 0, 0, 0, 0, 0, 0]
    - [-0.0512, -1.128, -0.32, -0.8, -1, 0, 0, 0, 0, 0]
  q: [-0.0256, -9.064, -0.16, 5.6, -1, 1, 1, 1, 1, 1]
  start: [0.18, 0.18, 0.18, 0.18, 0.25, 3, 4, 5, 6, 9]
