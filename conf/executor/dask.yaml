name: dask
description: dask.distributed - a local cluster, a scheduler by address, or SLURM
_target_: dcbench.run.cluster.DaskExecutor
