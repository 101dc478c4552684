name: local
description: Worker processes on this machine
_target_: dcbench.run.local.LocalExecutor
