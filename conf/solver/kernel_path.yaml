name: kernel_path
description: Kernel-function method for SDPs (Djeffal 2013, chapter 4)
_target_: dcbench.solvers.central.kernel_path.KernelPath
