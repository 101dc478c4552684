name: spectral
description: The positive and negative parts of the spectrum
_target_: dcbench.axes.decompositions.quadratic.Spectral
