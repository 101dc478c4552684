source: Anzi 2009, section 4.3.3, problem P4
note: The maximum is 6, at (1; 5).
optimum: 6
model: dcbench.model.bilevel.BilevelProgram
data:
  sense: max
  n_leader: 1
  c: [1, 1]
  follower_c: [0, -1]
  A:
    - [-4, -3]
    - [1, 2]
    - [3, 1]
  row_upper: [-19, 11, 13]
  lower: 0
