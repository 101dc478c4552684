source: Werquin-Bogaert 1983, annex 1, problem 9 (US Steel)
note: >-
  Repair - the print departs from HS95 in several coefficients and two signs, and has the same optimum. The
  start is ours; the thesis prints none.
optimum: 0.015619525
data:
  cutest: HS95
  lower: 0
  upper: [0.31, 0.046, 0.068, 0.042, 0.028, 0.0134]
  start: [0.155, 0.023, 0.034, 0.021, 0.014, 0.0067]
