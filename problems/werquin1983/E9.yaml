source: Werquin-Bogaert 1983, annex 2, problem 9 (a dispatching problem)
note: >-
  HS74 with its variables in another order and one equality relaxed. Repair - the printed x1 + x2 <= 0.55 is
  x2 - x1 <= 0.55 in HS74; the optimum is the same. The start is ours; the thesis prints none.
optimum: 5126.498109595
data:
  objective: 3*x3 + 1e-6*x3^3 + 2*x4 + 2/3*1e-6*x4^3
  constraints:
    - 1000*sin(x2 - 0.25) + 1000*sin(x2 - x1 - 0.25) + 1294.8 <= 0
    - -0.55 <= x1 - x2 <= 0.55
    - 1000*sin(x1 + 0.25) + 1000*sin(x2 + 0.25) - 894.8 + x3 == 0
    - 1000*sin(x1 - 0.25) + 1000*sin(x1 - x2 - 0.25) + 894.8 - x4 == 0
  lower: [-1, -1, 0, 0]
  upper: [1, 1, 1200, 1200]
  start: [0, -0.5, 0, 0]
