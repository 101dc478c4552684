solvers: [ipdca]
formulations: [pm]
