name: svm_two_phase
description: IPDCA, small weights set to zero, then DCA (Akoa 2005, 9.2.2)
_target_: dcbench.solvers.dc.two_phase.TwoPhase
# The thesis gives no threshold. Each IPDCA step factorises the whole kernel, where DCA works on the free weights.
first: {name: ipdca, max_iterations: 25}
threshold: 1.0
