source: Anzi 2009, section 4.3.3, problem P10
note: The maximum is 37, at (19; 14).
optimum: 37
model: dcbench.model.bilevel.BilevelProgram
data:
  sense: max
  n_leader: 1
  c: [-1, 4]
  follower_c: [0, -1]
  A:
    - [-2, 1]
    - [2, 5]
    - [2, -3]
  row_upper: [0, 108, -4]
  lower: 0
