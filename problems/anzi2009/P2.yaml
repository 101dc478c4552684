source: Anzi 2009, section 4.3.3, problem P2
note: The maximum is 49, at (16; 11).
optimum: 49
model: dcbench.model.bilevel.BilevelProgram
data:
  sense: max
  n_leader: 1
  c: [1, 3]
  follower_c: [1, -3]
  A:
    - [-1, -2]
    - [1, -2]
    - [2, -1]
    - [1, 2]
    - [-1, 2]
  row_upper: [-10, 6, 21, 38, 18]
  lower: 0
