source: Werquin-Bogaert 1983, annex 1, problem 5 (Pearson, the largest hexagon of diameter 1)
note: The start is ours; the thesis prints none.
optimum: -0.674981443
data:
  objective: -(x1*x2 + x3*x4 - x2*x5 + x5*x6 - x4*x7 + x7*x8 - x6*x9)/2
  constraints:
    - x2^2 + x3^2 <= 1
    - x4^2 + x5^2 <= 1
    - x6^2 + x7^2 <= 1
    - x8^2 + x9^2 <= 1
    - x2^2 + (x3 - x1)^2 <= 1
    - x4^2 + (x5 - x1)^2 <= 1
    - x6^2 + (x7 - x1)^2 <= 1
    - x8^2 + (x9 - x1)^2 <= 1
    - (x2 - x4)^2 + (x3 - x5)^2 <= 1
    - (x2 - x6)^2 + (x3 - x7)^2 <= 1
    - (x2 - x8)^2 + (x3 - x9)^2 <= 1
    - (x4 - x6)^2 + (x5 - x7)^2 <= 1
    - (x4 - x8)^2 + (x5 - x9)^2 <= 1
    - (x6 - x8)^2 + (x7 - x9)^2 <= 1
    - x2*x5 <= x3*x4
    - x4*x7 <= x5*x6
    - x6*x9 <= x7*x8
  lower: [0, 0, -1, 0, -1, 0, -1, 0, -1]
  upper: 1
  start: [0.5, 0.4, 0.6, 0.7, 0.4, 0.7, 0, 0.4, -0.2]
