source: Werquin-Bogaert 1983, annex 1, problem 14 (the smallest triangle around two unit discs)
note: The minimum is 12 + 8 sqrt(2). The start is ours; the thesis prints none.
optimum: 23.313708499
data:
  objective: x1*x3
  constraints:
    - (x4 - x6)^2 + (x5 - x7)^2 >= 4
    - (x3*x4 - x2*x5)/sqrt(x2^2 + x3^2) >= 1
    - (x3*(x1 - x4) + (x2 - x1)*x5)/sqrt(x3^2 + (x2 - x1)^2) >= 1
    - (x3*x6 - x2*x7)/sqrt(x2^2 + x3^2) >= 1
    - (x3*(x1 - x6) + (x2 - x1)*x7)/sqrt(x3^2 + (x2 - x1)^2) >= 1
  lower: [0, -10, 0, -10, 1, -10, 1]
  upper: 10
  start: [3, 0, 2, -1.5, 1.5, 5, 1]
