source: Werquin-Bogaert 1983, annex 2, problem 5 (cattle feed)
note: The start is ours; the thesis prints none.
optimum: 29.894378159
data:
  cutest: HS73
  lower: 0
  upper: 5
  start: [0.75, 0.75, 0.75, 0.75]
