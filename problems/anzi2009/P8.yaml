source: Anzi 2009, section 4.3.3, problem P8
note: >-
  The maximum is 12, at (4; 4).
  It is also example 1.1. The last row is printed with >=, and is negated.
optimum: 12
model: dcbench.model.bilevel.BilevelProgram
data:
  sense: max
  n_leader: 1
  c: [-1, 4]
  follower_c: [0, -1]
  A:
    - [-1, -1]
    - [-2, 1]
    - [2, 1]
    - [3, -2]
  row_upper: [-3, 0, 12, 4]
  lower: 0
