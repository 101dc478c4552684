source: Anzi 2009, section 4.3.3, problem P13
note: The maximum is 4, at every point from (0, 0; 0, 4) to (1, 0; 0, 5).
optimum: 4
model: dcbench.model.bilevel.BilevelProgram
data:
  sense: max
  n_leader: 2
  c: [-1, -2, -2, 1]
  follower_c: [0, 0, -1, 2]
  A:
    - [-1, 2, 0, 1]
    - [-1, -1, 1, 1]
  row_upper: [4, 5]
  leader_A:
    - [1, 1, 0.5, 1]
  leader_row_upper: [6]
  lower: 0
