source: Anzi 2009, section 4.3.3, problem P5
note: The maximum is -32, at (2; 6).
optimum: -32
model: dcbench.model.bilevel.BilevelProgram
data:
  sense: max
  n_leader: 1
  c: [-1, -5]
  follower_c: [0, 1]
  A:
    - [-1, -1]
    - [-3, 2]
    - [1, 4]
    - [1, -5]
  row_upper: [-8, 6, 48, 9]
  lower: 0
