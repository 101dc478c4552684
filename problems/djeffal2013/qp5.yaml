source: Djeffal 2013, section 2.1.4, example 3, and section 2.3.4, example 3
note: >-
  Repair: the three multipliers of the start are printed as one string of digits. Split as below, they leave
  a dual residual of 3e-4.
optimum: 172.73320643
model: dcbench.model.standard_qp.StandardQP
data:
  Q:
    - [20, 1.2, 0.5, 0.5, -1]
    - [1.2, 32, 1, 1, 1]
    - [0.5, 1, 14, 1, 1]
    - [0.5, 1, 1, 15, 1]
    - [-1, 1, 1, 1, 16]
  c: [1, -1.5, 2, 1.5, 3]
  A:
    - [1, 1.2, 1, 1.8, 0]
    - [3, -1, 1.5, -2, 1]
    - [-1, 2, -3, 4, 2]
  b: [9.31, 5.45, 6.6]
  start: [2.79735, 1.242208, 1.149637, 2.151306, 0.878306]
  multipliers: [21.441252, 9.257424, 4.227999]
  slacks: [14.224366, 20.858749, 1.121712, 1.446803, 1.085264]
