source: Anzi 2009, section 4.3.3, problem P9
note: The maximum is 3.25, at (2, 0; 1.5, 0).
optimum: 3.25
model: dcbench.model.bilevel.BilevelProgram
data:
  sense: max
  n_leader: 2
  c: [2, -1, -0.5, 0]
  follower_c: [0, 0, 4, -1]
  A:
    - [-2, 0, 1, -1]
    - [1, -3, 0, 1]
  row_upper: [-2.5, 2]
  leader_A:
    - [1, 1, 0, 0]
  leader_row_upper: [2]
  lower: 0
