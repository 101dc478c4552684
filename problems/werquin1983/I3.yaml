source: Werquin-Bogaert 1983, annex 1, problem 3 (Colville 3)
note: >-
  Repair - the coefficient 0.0029555 is the usual 0.0029955, which leaves the optimum unchanged. The start
  is ours; the thesis prints none.
optimum: -30665.5386718
data:
  cutest: HS83
  lower: [78, 33, 27, 27, 27]
  upper: [102, 45, 45, 45, 45]
  start: [78.62, 33.44, 31.07, 44.18, 35.22]
