source: Werquin-Bogaert 1983, annex 1, problem 7 (Rosenbrock)
note: The thesis prints no box. The start is ours; the thesis prints none.
optimum: 0
data:
  cutest: ROSENBR
  lower: -10
  upper: 10
  start: [-1.2, 1]
