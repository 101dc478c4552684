family: checkerboard
description: an SVM with an indefinite kernel on checkerboard data (Akoa 2005, 9.3)
_target_: dcbench.families.checkerboard.Checkerboard
