# Defaults for this kind of problem. Of each list, the first that fits the other choices is taken.
solvers: [cascade, dca, ipdca]
formulations: [native, qp3, qp2]
