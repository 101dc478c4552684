source: Werquin-Bogaert 1983, annex 2, problem 4 (Bartholomew-Biggs)
note: The start is ours; the thesis prints none.
optimum: 17.014017289
data:
  cutest: HS71
  lower: 1
  upper: 5
  start: [1, 5, 5, 2]
