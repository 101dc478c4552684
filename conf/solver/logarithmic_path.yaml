name: logarithmic_path
description: The kernel-function method for SDPs with the classical logarithmic kernel
_target_: dcbench.solvers.central.kernel_path.KernelPath
kernel: logarithmic
