source: Anzi 2009, section 4.3.3, problem P7
note: >-
  The maximum is -1.9375, at (3.125; 0.6875, 0, 0, 1.625).
  Table 1.2 was run on other data, P7_run.
optimum: -1.9375
model: dcbench.model.bilevel.BilevelProgram
data:
  sense: max
  n_leader: 1
  c: [-0.4, -1, -5, 0, 0]
  follower_c: [0, 0, 0.5, -1, -2]
  A:
    - [-0.1, -1, -1, 0, 0]
    - [0.2, 0, 1.25, 0, -1]
    - [-1, 6, 1, -2, 0]
  row_upper: [-1, -1, 1]
  lower: 0
