source: Hamdache 2018, annex A, example 3.1
note: The only feasible point is (10, 0, 0), where the objective is 10.
model: dcbench.model.quadratic.QuadraticProgram
data:
  sense: max
  Q: null
  c: [1, 2, -1]
  A: [[1, 1, 1], [2, -1, 1]]
  row_lower: [10, 20]
  row_upper: [10, 20]
  lower: 0
