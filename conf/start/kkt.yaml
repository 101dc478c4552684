name: kkt
description: One Newton step that ignores the bounds (Akoa 2005, 3.37)
_target_: dcbench.axes.starts.kkt.KKTStart
