family: cutest
description: CUTEst problems by name and size, or selected by kind and size
_target_: dcbench.families.cutest.CUTEst
