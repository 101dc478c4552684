source: Anzi 2009, section 4.3.3, problem P3
note: The maximum is 18.4, at (0.5, 0.8; 0, 0.2, 0.8).
optimum: 18.4
model: dcbench.model.bilevel.BilevelProgram
data:
  sense: max
  n_leader: 2
  c: [8, 4, -4, 40, 4]
  follower_c: [0, 0, -2, -1, -2]
  A:
    - [0, 0, -1, 1, 1]
    - [4, 0, -2, 4, -1]
    - [0, 4, 4, -2, -1]
  row_upper: [1, 2, 2]
  leader_A:
    - [1, 2, 0, 0, -1]
  leader_row_upper: [1.3]
  lower: 0
