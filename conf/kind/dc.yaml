solvers: [dca]
formulations: [native]
starts: [given]
