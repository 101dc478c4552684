solvers: [monotone_bb]
formulations: [native]
