source: Djeffal 2013, section 2.3.4, example 6
note: >-
  As printed. Its table belongs to qp_ineq6_run.
optimum: -23.96043165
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
