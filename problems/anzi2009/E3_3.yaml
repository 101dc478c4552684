source: Anzi 2009, example 3.3, problem (3.22)
note: Minimise 2x^2 + 2xy + y^2 - 2y with x = 0. The minimum is -1, at (0, 1), and the multiplier is 2.
model: dcbench.model.quadratic.QuadraticProgram
data:
  Q: [[4, 2], [2, 2]]
  c: [0, -2]
  A: [[1, 0]]
  row_lower: 0
  row_upper: 0
