name: native
description: The problem as it is stated
_target_: dcbench.axes.formulations.base.Native
