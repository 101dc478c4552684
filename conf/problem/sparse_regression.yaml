family: sparse_regression
description: Least squares with an l1 - l2 or capped-l1 penalty
_target_: dcbench.families.sparse_regression.SparseRegression
