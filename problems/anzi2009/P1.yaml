source: Anzi 2009, section 4.3.3, problem P1
note: The maximum is 29.2, at (0, 0.9; 0, 0.6, 0.4).
optimum: 29.2
model: dcbench.model.bilevel.BilevelProgram
data:
  sense: max
  n_leader: 2
  c: [8, 4, -4, 40, 4]
  follower_c: [-1, -2, -1, -1, -2]
  A:
    - [0, 0, -1, 1, 1]
    - [2, 0, -1, 2, -0.5]
    - [0, 2, 2, -1, -0.5]
  row_upper: [1, 1, 1]
  lower: 0
