source: Werquin-Bogaert 1983, annex 2, problem 7 (Wong 1, with two equalities)
note: The start is ours; the thesis prints none.
optimum: 680.630057374
data:
  objective: >-
    (x1 - 10)^2 + 5*(x2 - 12)^2 + x3^4 + 3*(x4 - 11)^2 + 10*x5^6 + 7*x6^2 + x7^4 - 4*x6*x7 - 10*x6 - 8*x7
  constraints:
    - 2*x1^2 + 3*x2^4 + x3 + 4*x4^2 + 5*x5 == 127
    - 7*x1 + 3*x2 + 10*x3^2 + x4 - x5 <= 282
    - 23*x1 + x2^2 + 6*x6^2 - 8*x7 <= 196
    - 4*x1^2 + x2^2 - 3*x1*x2 + 2*x3^2 + 5*x6 - 11*x7 == 0
  lower: -10
  upper: 10
  start: [1, 2, 0, 4, 0, 1, 1]
