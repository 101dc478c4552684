family: gset
description: The 71 max-cut graphs of the G-set, generated offline
_target_: dcbench.families.gset.GSet
