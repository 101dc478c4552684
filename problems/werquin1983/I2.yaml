source: Werquin-Bogaert 1983, annex 1, problem 2 (Colville 2, Shell dual)
note: >-
  HS117 with its variables in another order. Repairs - the printed terms +40 x1 x2 and +20 x1 x3 are
  negative, and the constraints' matrix is (-2C, A') where (-C, -A') is printed, with one more wrong sign in
  row 2, column 5. Only then is the minimum minus that of I1, as duality requires. The start is ours; the
  thesis prints none.
optimum: 32.348678966
data:
  objective: >-
    30*x1^2 - 40*x1*x2 - 20*x1*x3 + 64*x1*x4 - 20*x1*x5 + 39*x2^2 - 12*x2*x3 - 62*x2*x4 + 64*x2*x5 + 10*x3^2
    - 12*x3*x4 - 20*x3*x5 + 39*x4^2 - 40*x4*x5 + 30*x5^2 + 8*x1^3 + 16*x2^3 + 20*x3^3 + 12*x4^3 + 4*x5^3 +
    40*x6 + 2*x7 + 0.25*x8 + 4*x9 + 4*x10 + x11 + 40*x12 + 60*x13 - 5*x14 - x15
  constraints:
    - 60*x1 - 40*x2 - 20*x3 + 64*x4 - 20*x5 + 12*x1^2 + 16*x6 + 3.5*x8 - 2*x11 + x12 + x13 - x14 - x15 >= 15
    - >-
      -40*x1 + 78*x2 - 12*x3 - 62*x4 + 64*x5 + 24*x2^2 - 2*x6 + 2*x7 + 2*x9 + 9*x10 + x12 + 2*x13 - 2*x14 -
      x15 >= 27
    - >-
      -20*x1 - 12*x2 + 20*x3 - 12*x4 - 20*x5 + 30*x3^2 - 2*x8 + 2*x10 + 4*x11 + x12 + 3*x13 - 3*x14 - x15 >=
      36
    - >-
      64*x1 - 62*x2 - 12*x3 + 78*x4 - 40*x5 + 18*x4^2 - x6 - 0.4*x7 + 4*x9 - x10 + x12 + 2*x13 - 4*x14 - x15
      >= 18
    - -20*x1 + 64*x2 - 20*x3 - 40*x4 + 60*x5 + 6*x5^2 - 2*x7 + x9 + 2.8*x10 + x12 + x13 - 5*x14 - x15 >= 12
  lower: 0
  upper: 20
  start: [0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 0.001, 20, 20, 0.001, 0.001]
