family: shakedown
description: Limit and shakedown analysis of a plate with a hole or a thick tube, on 20-node bricks
_target_: dcbench.families.shakedown.Structure
