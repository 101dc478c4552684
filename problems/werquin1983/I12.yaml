source: Werquin-Bogaert 1983, annex 1, problem 12 (Wong 1)
note: The start is ours; the thesis prints none.
optimum: 680.630057374
data:
  cutest: HS100
  lower: -10
  upper: 10
  start: [1, 2, 0, 4, 0, 1, 1]
