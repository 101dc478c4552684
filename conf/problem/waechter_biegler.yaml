family: waechter_biegler
description: The example on which line-search interior methods stall (Akoa 2005, 2.9.1)
_target_: dcbench.families.waechter_biegler.WaechterBiegler
