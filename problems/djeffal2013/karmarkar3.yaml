source: Not in Djeffal 2013, whose section 3.1 has no example
note: >-
  A linear program in Karmarkar's form. The solution is (0, 1/3, 2/3).
optimum: 0.0
model: dcbench.model.standard_qp.StandardQP
data:
  Q: null
  c: [1, 0, 0]
  A:
    - [1, -2, 1]
    - [1, 1, 1]
  b: [0, 1]
