source: Werquin-Bogaert 1983, annex 1, problem 13 (Wong 2)
note: The start is ours; the thesis prints none.
optimum: 24.306209068
data:
  cutest: HS113
  lower: -10
  upper: 10
  start: [2, 3, 5, 5, 1, 2, 7, 3, 6, 10]
