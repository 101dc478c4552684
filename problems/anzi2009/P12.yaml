source: Anzi 2009, section 4.3.3, problem P12
note: The maximum is -27, at (12; 3).
optimum: -27
model: dcbench.model.bilevel.BilevelProgram
data:
  sense: max
  n_leader: 1
  c: [-1, -5]
  follower_c: [0, 1]
  A:
    - [-1, -1]
    - [-3, 2]
    - [3, 4]
    - [2, -5]
  row_upper: [-8, 6, 48, 9]
  lower: 0
