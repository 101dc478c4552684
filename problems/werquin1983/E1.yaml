source: Werquin-Bogaert 1983, annex 2, problem 1 (Himmelblau 1)
note: >-
  The thesis prints no box. The minimum is 9 - 2.875 sqrt(7), and the maximum 9 + 2.875 sqrt(7). The start
  is ours; the thesis prints none.
optimum: 1.393464981
data:
  cutest: HS14
  lower: -10
  upper: 10
  start: [0, 0]
