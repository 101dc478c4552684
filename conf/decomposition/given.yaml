name: given
description: The g and h that come with the problem or its formulation
_target_: dcbench.axes.decompositions.given.Given
