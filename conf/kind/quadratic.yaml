solvers: [ipdca, dca]
formulations: [native]
