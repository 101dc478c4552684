source: Anzi 2009, section 4.3.3, problem P7, as it was run
note: >-
  The maximum is -4, at (10; 0, 0, 0, 3).
  The leader's coefficient of y1 is -6 where -1 is printed. With -1, none of the ten solved rows of
  Table 1.2 reproduces, and with -6 all do. The value is inferred: lower ones fit as well.
optimum: -4
model: dcbench.model.bilevel.BilevelProgram
data:
  sense: max
  n_leader: 1
  c: [-0.4, -6, -5, 0, 0]
  follower_c: [0, 0, 0.5, -1, -2]
  A:
    - [-0.1, -1, -1, 0, 0]
    - [0.2, 0, 1.25, 0, -1]
    - [-1, 6, 1, -2, 0]
  row_upper: [-1, -1, 1]
  lower: 0
