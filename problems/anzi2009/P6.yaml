source: Anzi 2009, section 4.3.3, problem P6
note: The maximum is 3, at (2; 1, 0).
optimum: 3
model: dcbench.model.bilevel.BilevelProgram
data:
  sense: max
  n_leader: 1
  c: [1, 1, -4]
  follower_c: [0, 0, 1]
  A:
    - [1, 1, 1]
    - [-1, -1, 1]
    - [-1, 1, 1]
    - [1, -1, 1]
  row_upper: [3, -1, 1, 1]
  lower: 0
