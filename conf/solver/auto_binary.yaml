name: auto_binary
description: The default for 0-1 programs - bba_sdp if there are rows, else lowrank_dca
_target_: dcbench.solvers.cuts.by_rows.ByRows
