source: Werquin-Bogaert 1983, annex 1, problem 1 (Colville 1, Shell primal)
note: >-
  Repair - the term +31 x2 x4 is -31 x2 x4, like its symmetric one. As printed, the minimum is -26.1064. The
  start is ours; the thesis prints none.
optimum: -32.348678966
data:
  objective: >-
    -15*x1 - 27*x2 - 36*x3 - 18*x4 - 12*x5 + 30*x1^2 - 40*x1*x2 - 20*x1*x3 + 64*x1*x4 - 20*x1*x5 + 39*x2^2 -
    12*x2*x3 - 62*x2*x4 + 64*x2*x5 + 10*x3^2 - 12*x3*x4 - 20*x3*x5 + 39*x4^2 - 40*x4*x5 + 30*x5^2 + 4*x1^3 +
    8*x2^3 + 10*x3^3 + 6*x4^3 + 2*x5^3
  constraints:
    - -16*x1 + 2*x2 + x4 >= -40
    - -2*x2 + 0.4*x4 + 2*x5 >= -2
    - -3.5*x1 + 2*x3 >= -0.25
    - -2*x2 - 4*x4 - x5 >= -4
    - -9*x2 - 2*x3 + x4 - 2.8*x5 >= -4
    - 2*x1 - 4*x3 >= -1
    - -x1 - x2 - x3 - x4 - x5 >= -40
    - -x1 - 2*x2 - 3*x3 - 2*x4 - x5 >= -60
    - x1 + 2*x2 + 3*x3 + 4*x4 + 5*x5 >= 5
    - x1 + x2 + x3 + x4 + x5 >= 1
  lower: 0
  upper: 20
  start: [0, 0, 0, 0, 1]
