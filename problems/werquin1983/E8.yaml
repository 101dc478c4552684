source: Werquin-Bogaert 1983, annex 2, problem 8 (Colville 3, with two equalities)
note: >-
  Repair - the coefficient 0.0029555 is the usual 0.0029955, which leaves the optimum unchanged. The start
  is ours; the thesis prints none.
optimum: -30665.5386718
data:
  define:
    u: 85.334407 + 0.0056858*x2*x5 + 0.0006262*x1*x4 - 0.0022053*x3*x5
    v: 80.51249 + 0.0071317*x2*x5 + 0.0029955*x1*x2 + 0.0021813*x3^2
    w: 9.300961 + 0.0047026*x3*x5 + 0.0012547*x1*x3 + 0.0019085*x3*x4
  objective: 5.3578547*x3^2 + 0.8356891*x1*x5 + 37.293239*x1 - 40792.141
  constraints:
    - u == 92
    - 90 <= v <= 110
    - w == 20
  lower: [78, 33, 27, 27, 27]
  upper: [102, 45, 45, 45, 45]
  start: [78.62, 33.44, 31.07, 44.18, 35.22]
