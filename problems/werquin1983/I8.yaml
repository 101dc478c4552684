source: Werquin-Bogaert 1983, annex 1, problem 8 (Barnes)
note: >-
  Near to HS59, but not the same. Repairs - the coefficients are Himmelblau's, in full; the thesis prints
  0.30234 for 0.030234, 5.2374e-3 for 5.2375e-6 and 6.3e-8 for 6.3e-9, another power in the 7e-10 term, and
  the other sign for x1 x2^3. Other starts lead to a local minimum, -8.1975. The start is ours; the thesis
  prints none.
optimum: -58.903436009
data:
  objective: >-
    -(75.1963666677 - 3.8112755343*x1 + 0.1269366345*x1^2 - 0.0020567665*x1^3 + 1.0345e-5*x1^4 -
    6.8306567613*x2 + 0.0302344793*x1*x2 - 0.0012813448*x1^2*x2 + 3.52559e-5*x1^3*x2 - 2.266e-7*x1^4*x2 +
    0.2564581253*x2^2 - 0.003460403*x2^3 + 1.35139e-5*x2^4 - 28.1064434908/(x2 + 1) - 5.2375e-6*x1^2*x2^2 -
    6.3e-9*x1^3*x2^2 + 7e-10*x1^3*x2^3 + 3.405462e-4*x1*x2^2 - 1.6638e-6*x1*x2^3 -
    2.8673112392*exp(0.0005*x1*x2))
  constraints:
    - x1*x2 >= 700
    - x2 >= x1^2/125
    - (x2 - 50)^2 >= 5*(x1 - 55)
  lower: 0
  upper: [75, 65]
  start: [60, 62]
