source: Werquin-Bogaert 1983, annex 2, problem 3 (Evtushenko)
note: The start is ours; the thesis prints none.
optimum: 1
data:
  cutest: HS32
  lower: 0
  upper: 10
  start: [0.1, 0.7, 0.3]
