solvers: [auto, ipdca, dca]
formulations: [native]
