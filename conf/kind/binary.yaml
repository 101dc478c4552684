solvers: [auto_binary, dca]
formulations: [native, multilinear]
starts: [random] # the centre of the box is a stationary point of every cut
