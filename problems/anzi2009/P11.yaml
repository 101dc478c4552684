source: Anzi 2009, section 4.3.3, problem P11
note: The maximum is 12, at (4; 4).
optimum: 12
model: dcbench.model.bilevel.BilevelProgram
data:
  sense: max
  n_leader: 1
  c: [1, 2]
  follower_c: [0, -1]
  A:
    - [1, -1]
    - [-1, -1]
    - [0, 1]
  row_upper: [0, 2, 4]
  lower: 0
