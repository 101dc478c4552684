source: Werquin-Bogaert 1983, the counter-example to Huard's search for signs
note: >-
  The only feasible point is (-0.637910, 0.648268). Two choices of signs tie at 5, and the segment between
  their solutions meets the second equality outside both domains. The start is ours.
optimum: 3.272409
data:
  sense: max
  objective: 3*x1 + 8*x2
  constraints:
    - 2*x1^2 - x1^4 - x2 == 0
    - 0.75 - x1^2/4 - x2 == 0
  lower: [-1, -1]
  upper: [0.5, 1.5]
  start: [0.25, 0]
