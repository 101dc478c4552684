source: Anzi 2009, example 1.4
note: >-
  Infeasible: the follower always plays y = 0, which the leader's rows forbid.
  The thesis prints no sign constraints; x, y >= 0 is added, and rows printed with >= are negated.
optimum: null
model: dcbench.model.bilevel.BilevelProgram
data:
  sense: max
  n_leader: 1
  c: [-1, 4]
  follower_c: [-1, -1]
  A:
    - [-2, 1]
    - [2, 1]
  row_upper: [0, 12]
  leader_A:
    - [-1, -1]
    - [3, -2]
  leader_row_upper: [-3, 4]
  lower: 0
