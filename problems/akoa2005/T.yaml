source: Akoa 2005, section 1.1.11, problem (T)
note: A concave quadratic on the unit square. Each corner is a local minimum, and (1, 0) is the global one.
model: dcbench.model.quadratic.QuadraticProgram
data:
  Q: [[-83.75, 28.34], [28.34, -48.24]]
  c: [17.72, 15.22]
  lower: 0
  upper: 1
