source: Werquin-Bogaert 1983, annex 1, problem 6 (Bracken and McCormick)
note: E1 with its equality relaxed. The start is ours; the thesis prints none.
optimum: 1.393464981
data:
  objective: (x1 - 2)^2 + (x2 - 1)^2
  constraints:
    - x1 - 2*x2 + 1 <= 0
    - x1^2/4 + x2^2 <= 1
  lower: -10
  upper: 10
  start: [2, 2]
