source: Werquin-Bogaert 1983, annex 1, problem 10 (Himmelblau 25)
note: The start is ours; the thesis prints none.
optimum: 0
data:
  objective: 4*(x1 - 5)^2 + (x2 - 6)^2
  lower: 0
  upper: 10
  start: [8, 9]
