solvers: [clarabel]
formulations: [native]
