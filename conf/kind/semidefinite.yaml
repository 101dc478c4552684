solvers: [kernel_path]
formulations: [native]
