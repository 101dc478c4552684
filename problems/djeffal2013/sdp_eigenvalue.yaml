source: Not in Djeffal 2013, whose chapter 4 has no example
note: >-
  The greatest x with C - xI semidefinite, for C = tridiag(-1, 2, -1), is its least eigenvalue, 2 - sqrt(3).
optimum: 0.2679491924
model: dcbench.model.semidefinite.SemidefiniteProgram
data:
  sense: max
  c: [1]
  F:
    - [[-2, 1, 0, 0, 0], [1, -2, 1, 0, 0], [0, 1, -2, 1, 0], [0, 0, 1, -2, 1], [0, 0, 0, 1, -2]]
    - [[-1, 0, 0, 0, 0], [0, -1, 0, 0, 0], [0, 0, -1, 0, 0], [0, 0, 0, -1, 0], [0, 0, 0, 0, -1]]
  start: [-1]
  dual_start:
    - [0.2, 0, 0, 0, 0]
    - [0, 0.2, 0, 0, 0]
    - [0, 0, 0.2, 0, 0]
    - [0, 0, 0, 0.2, 0]
    - [0, 0, 0, 0, 0.2]
