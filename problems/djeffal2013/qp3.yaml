source: Djeffal 2013, section 2.3.4, example 1
note: >-
  As printed. The solution is (0.5, 1.5, 0).
optimum: -4.5
model: dcbench.model.standard_qp.StandardQP
data:
  Q:
    - [2, 0, 0]
    - [0, 2, 0]
    - [0, 0, 0]
  c: [-2, -4, 0]
  A:
    - [-1, 1, 0]
    - [1, 1, 1]
  b: [1, 2]
  start: [0.193812, 1.19381, 0.612381]
  multipliers: [-0.000003, -1.664125]
  slacks: [0.051764, 0.051764, 1.664132]
