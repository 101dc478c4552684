family: printed
description: Small problems that a thesis prints in full
_target_: dcbench.families.printed.Printed
