source: Hamdache 2018, annex A, example 3.2
note: The maximum is 9, at (4, 1).
model: dcbench.model.quadratic.QuadraticProgram
data:
  sense: max
  Q: null
  c: [2, 1]
  A: [[1, 1], [-2, 1], [2, -4]]
  row_upper: [5, 4, 4]
  lower: 0
