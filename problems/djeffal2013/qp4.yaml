source: Djeffal 2013, section 2.3.4, example 2
note: >-
  As printed. The solution is (35, 24, 3, 0)/31, with the value -222/31.
optimum: -7.1612903226
model: dcbench.model.standard_qp.StandardQP
data:
  Q:
    - [4, -2, 0, 0]
    - [-2, 4, 0, 0]
    - [0, 0, 0, 0]
    - [0, 0, 0, 0]
  c: [-4, -6, 0, 0]
  A:
    - [1, 1, 1, 0]
    - [1, 5, 0, 1]
  b: [2, 5]
  start: [0.605512, 0.835697, 0.558794, 0.21601]
  multipliers: [-3.036075, -0.260399]
  slacks: [0.047168, 0.469876, 3.036084, 0.260408]
