solvers: [ipdca]
formulations: [native]
