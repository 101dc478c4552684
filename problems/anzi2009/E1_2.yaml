source: Anzi 2009, example 1.2
note: >-
  The maximum is 22, at (6; 8).
  The thesis prints no sign constraints; x, y >= 0 is added, and rows printed with >= are negated.
optimum: 22
model: dcbench.model.bilevel.BilevelProgram
data:
  sense: max
  n_leader: 1
  c: [1, 2]
  follower_c: [0, 1]
  A:
    - [-3, 1]
    - [3, 1]
    - [-2, 3]
    - [1, 1]
  row_upper: [-3, 30, 12, 14]
  lower: 0
