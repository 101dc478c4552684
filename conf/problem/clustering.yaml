family: clustering
description: Sum-of-squares clustering of Gaussian blobs, a nonsmooth DC program
_target_: dcbench.families.clustering.Clustering
