solvers: [adca, ipdca]
formulations: [native]
