source: Anzi 2009, section 4.3.3, problem P14, as it was run
note: >-
  The maximum is 41.2, at (0, 4, 0, 15, 9.2, 0; 0, 0, 2).
  The follower's coefficient of y1 is 1 where 3 is printed. The follower's values -13.6 and -19 in the
  tables need 1, and so does the start of Table 1.2.
optimum: 41.2
model: dcbench.model.bilevel.BilevelProgram
data:
  sense: max
  n_leader: 6
  c: [2, -1, -1, 2, 1, -3.5, -1, -1.5, 3]
  follower_c: [0, 2, 0, 0, -1, 0, 1, -1, -4]
  A:
    - [-1, 0.2, 0, 0, 1, 2, -4, 2, 1]
    - [1, 0, 1, -2, 0, 0, 0, -4, 1]
    - [5, 0, 0, 1, 0, 3.2, 2, 2, 0]
    - [0, -3, 0, -1, 1, 0, -2, 0, 0]
    - [-2, -1, 0, 0, 0, 0, 0, -1, 1]
    - [0, 0, 0, 0, 0, 0, -1, -2, -1]
    - [0, -2, -3, 0, -1, 0, 0, 0, 0]
  row_upper: [12, 10, 15, 12, -2, -2, -3]
  lower: 0
