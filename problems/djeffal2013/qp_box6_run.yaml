source: Djeffal 2013, section 2.1.4, example 1, as it was run
note: >-
  qp_box6 with A[1, 2] = 2, as section 2.3.4 prints it, and with x4, x5 <= 2, which the printed solution
  attains. Only both changes together give the printed solution and multipliers.
optimum: -18.49367089
model: dcbench.model.quadratic.QuadraticProgram
data:
  Q:
    - [1, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0]
  c: [6.5, -1, -2, -3, -2, -1]
  A:
    - [1, 2, 8, 1, 3, 5]
    - [-8, -4, -2, 2, 4, -1]
    - [2, 0.5, 0.2, -3, -1, -4]
    - [0.2, 2, 0.1, -4, 2, 2]
    - [-0.1, -0.5, 2, 5, -5, 3]
  row_upper: [26, -11, 24, 12, 3]
  lower: 0
  upper: [null, null, null, 2, 2, 2]
