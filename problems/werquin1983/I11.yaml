source: Werquin-Bogaert 1983, annex 1, problem 11 (Powell)
note: The start is ours; the thesis prints none.
optimum: 0
data:
  objective: (x1 + 10*x2)^2 + 5*(x3 - x4)^2 + (x2 - 2*x3)^4 + 10*(x1 - x4)^4
  lower: -10
  upper: 10
  start: [3, -1, 0, 1]
