name: svm
title: Support-vector machines with an indefinite kernel (Akoa 2005, chapter 9)
description: >-
  DCA and IPDCA-DCA on the dual of an SVM with the Epanechnikov kernel, beside ADCA and libsvm. The thesis gives
  neither its points, its board nor its kernel's width, so the data are seeded stand-ins on a 4 by 4 board.
source: akoa2005
time_limit: 120
memory_limit: 2000

grids:
  widths:
    problem:
      family: checkerboard
      n: &moderate {smoke: 80, default: 1000}
      width: {smoke: 0.5, default: [0.1, 0.2, 0.3, 0.5, 0.7, 1]}
    solver: &solvers [svm_two_phase, dca, adca, libsvm]
  sizes:
    problem:
      family: checkerboard
      n: {smoke: [20, 40], default: [200, 400, 800, 1600, 2400], full: [200, 400, 800, 1600, 2400, 4500]}
      width: 0.5
    solver: *solvers
  pictures:
    problem: {family: checkerboard, n: *moderate, width: {smoke: 0.5, default: [0.2, 0.5, 1]}}
    solver: adca
    keep_iterates: true

tables:
  widths:
    title: The dual objective and the classifier, by the kernel's width
    note: >-
      The objective is maximised, and accuracy is on 5000 held-out points. The wider the kernel, the more its
      negative eigenvalues feed the objective, and the worse the classifier.
    keys: [problem.width]
    where: {grid: widths}
    methods: &methods
      two_phase: {title: IPDCA-DCA, where: {solver: svm_two_phase}}
      dca: {title: DCA, where: {solver: dca}}
      adca: {title: ADCA, where: {solver: adca}}
      libsvm: {title: libsvm, where: {solver: libsvm}}
    measures:
      objective: &objective {format: .5e}
      support_vectors: {title: vectors}
      test_accuracy: {title: accuracy (%), factor: 100, format: .1f}
  sizes:
    title: The cost by the number of points, at width 0.5
    note: &capped IPDCA-DCA stops its first phase after 25 iterations.
    keys: [n]
    where: {grid: sizes}
    methods: *methods
    measures:
      objective: *objective
      iterations: {title: iter.}
      seconds: {format: .3g}

figures:
  figure_9_3:
    kind: classifier
    title: Figure 9.3. The checkerboard data
    where: {grid: pictures}
    boundary: false
  figure_9_4:
    kind: lines
    title: Figure 9.4. The cost of IPDCA-DCA against the number of points
    note: *capped
    where: {grid: sizes}
    x: n
    y: [seconds, iterations]
    by: [solver]
    log: xy
    labels: {n: points}
  boundaries:
    kind: classifier
    title: The decision boundary for three widths of the kernel
    where: {grid: pictures}
  widths:
    kind: lines
    title: Accuracy and sparsity against the kernel's width
    where: {grid: widths}
    x: problem.width
    y: [test_accuracy, support_share]
    by: [solver]
    labels:
      problem.width: width of the kernel
      test_accuracy: accuracy on held-out points
      support_share: share of support vectors

claims:
  kernel_is_indefinite:
    kind: every
    statement: The Epanechnikov kernel makes the Hessian indefinite.
    where: {solver: dca}
    holds: {rho: {above: 0.001}} # the shift exceeds its margin
  two_phase_solves:
    kind: every
    statement: IPDCA-DCA solves the dual at every size tried, which is up to 4500 variables at the full scale.
    where: {solver: svm_two_phase}
    holds: {verified: true}
  most_weights_vanish:
    kind: every
    statement: A large part of the solution is zero; here, more than half.
    where: {solver: svm_two_phase}
    holds: {verified: true, support_share: {below: 0.5}}
  convex_after_all:
    kind: varies
    statement: The dual is equivalent to a convex QP; if so, all its KKT points have one value.
    measure: objective
    constant: true
