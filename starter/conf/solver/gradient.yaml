description: Projected gradient, from mine.py
_target_: mine.projected_gradient
tolerance: 1e-9
