source: Werquin-Bogaert 1983, annex 2, problem 2 (Fletcher and Lill)
note: The start is ours; the thesis prints none.
optimum: -143.646142198
data:
  cutest: HS61
  lower: -10
  upper: 10
  start: [3, 0, 0]
