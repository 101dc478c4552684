source: Werquin-Bogaert 1983, annex 2, problem 6 (HS77)
note: >-
  Repair - the second side is 8 + sqrt(2) where 8 sqrt(2) is printed. Only then do the printed optimum and
  first omega follow. The start is ours; the thesis prints none.
optimum: 0.241505129
data:
  cutest: HS77
  lower: -10
  upper: 10
  start: [2, 2, 2, 2, 2]
