family: werquin
description: The 24 recoverable test problems of Werquin-Bogaert 1983
_target_: dcbench.families.werquin.Werquin
