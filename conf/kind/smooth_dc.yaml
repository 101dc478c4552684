solvers: [ipdca, dca]
formulations: [native]
decompositions: [given]
starts: [given]
