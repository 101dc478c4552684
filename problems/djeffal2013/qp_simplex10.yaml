source: Djeffal 2013, section 2.1.4, example 2
note: >-
  As printed. It is not convex: Q has the eigenvalue -2.257. No term is negative and every vertex has the
  value 0, so the printed point, of value 0.125, is no minimum.
optimum: 0.0
model: dcbench.model.standard_qp.StandardQP
data:
  Q:
    - [0, 1, 1, 0, 1, 0, 0, 0, 1, 1]
    - [1, 0, 1, 1, 0, 0, 0, 0, 0, 1]
    - [1, 1, 0, 1, 1, 0, 0, 0, 0, 0]
    - [0, 1, 1, 0, 1, 1, 1, 0, 0, 0]
    - [1, 0, 1, 1, 0, 1, 1, 0, 0, 0]
    - [0, 0, 0, 1, 1, 0, 1, 1, 0, 0]
    - [0, 0, 0, 1, 1, 1, 0, 1, 1, 0]
    - [0, 0, 0, 0, 0, 1, 1, 0, 1, 1]
    - [1, 0, 0, 0, 0, 0, 1, 1, 0, 1]
    - [1, 1, 0, 0, 0, 0, 0, 1, 1, 0]
  c: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  A:
    - [1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
  b: [1]
