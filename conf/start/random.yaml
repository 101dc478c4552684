name: random
description: Uniform in the box, from the seed
_target_: dcbench.axes.starts.simple.Random
