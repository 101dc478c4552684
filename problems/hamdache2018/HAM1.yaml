source: Hamdache 2018, problem (3.5)
note: The maximum is 23, at (1, 4).
model: dcbench.model.quadratic.QuadraticProgram
data:
  sense: max
  Q: null
  c: [-1, 6]
  A: [[-1, 1], [1, 1], [0, 1]]
  row_upper: [3, 7, 4]
  lower: 0
