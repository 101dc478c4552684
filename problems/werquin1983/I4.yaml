source: Werquin-Bogaert 1983, annex 1, problem 4 (Colville 4, Wood)
note: The start is ours; the thesis prints none.
optimum: 0
data:
  cutest: HS38
  lower: -10
  upper: 10
  start: [-3, -1, -3, -1]
