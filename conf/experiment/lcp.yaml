name: lcp
title: Linear complementarity (Akoa 2005, Tables 3.2 to 3.5)
description: >-
  DCA, IPDCA and NIPA on eight LCPs in three formulations, beside Ipopt and the default solver, cascade.
  The thesis does not print its matrices, so LCP6 to LCP13 are reconstructed.
source: akoa2005
time_limit: 120
memory_limit: 2000

grids:
  dca:
    problem: &classical
      family: lcp
      name: [LCP6, LCP7, LCP8, LCP9, LCP10, LCP11, LCP12, LCP13]
      n: {smoke: 20, default: [200, 600, 1000]}
    formulation: [qp1, qp2, qp3]
    start: zero
    solver: dca
  ipdca: &ipdca
    problem: *classical
    formulation: [qp1, qp2]
    decomposition: shift
    start: zero
    solver: {name: ipdca, label: ipdca, push: 0.1, first: balanced}
  peer:
    problem: *classical
    formulation: [qp1, qp2]
    solver: ipopt
  cascade:
    problem: *classical
    solver: cascade
  small_ipdca:
    <<: *ipdca
    problem: &small
      family: lcp
      name: [LCP6, LCP7, LCP8, LCP9, LCP10]
      n: {smoke: 20, default: [20, 60, 100]}
    formulation: qp1
  small_nipa:
    problem: *small
    formulation: qp1
    solver: nipa
  paths:
    problem: {family: printed, name: akoa2005/two_paths}
    formulation: qp1
    decomposition: shift
    solver: [ipdca, nipa]
    keep_iterates: true

tables:
  table_3_2: &table
    title: Table 3.2. The bilinear form (QP1)
    note: &reconstructed >-
      The instances are reconstructed, so a count that differs may come from another matrix. IPDCA uses the
      thesis's constant shift, and starts from zero with push=0.1 and first=balanced on every instance.
    published: akoa2005/table_3_2
    where: {formulation: qp1}
    methods:
      dca: &dca_columns {title: DCA, where: {solver: dca, start: zero}}
      ipdca: &ipdca_columns {title: IPDCA, where: {solver: ipdca, decomposition: shift}}
      loqo: {title: LOQO, value: null, incomparable: LOQO is proprietary; Ipopt stands beside it}
      ipopt: {title: Ipopt, where: {solver: ipopt}}
    measures: &measures
      iterations: {title: iter., rule: count}
      objective: {value: formulated_objective, rule: zero, format: .1e}
      time_s: {title: seconds, value: seconds, format: .3g, incomparable: timed on a 1.3 GHz machine of 2005}
    remarks:
      - columns: [ipdca_iterations]
        reason: >-
          The matrix is reconstructed, the count depends on the first iterate, and ours goes on to 1e-8 and to a
          point that is complementary entry by entry.
      - columns: [dca_iterations]
        reason: The matrix is reconstructed, and we count the last subproblem, which only confirms the point.
  table_3_3:
    <<: *table
    title: Table 3.3. The quadratic form (QP2)
    published: akoa2005/table_3_3
    where: {formulation: qp2}
  table_3_4:
    title: Table 3.4. The concave form (QP3)
    note: The instances are reconstructed.
    published: akoa2005/table_3_4
    where: {formulation: qp3}
    methods: {dca: *dca_columns}
    measures: *measures
  table_3_5:
    title: Table 3.5. NIPA against IPDCA on (QP1)
    note: *reconstructed
    published: akoa2005/table_3_5
    where: {formulation: qp1}
    methods:
      nipa: {title: NIPA, where: {solver: nipa}}
      ipdca: *ipdca_columns
    measures: *measures
  summary:
    kind: summary
    title: Methods compared on the reconstructed LCP6 to LCP13
    where: &large {grid: [dca, ipdca, peer, cascade]}

figures:
  figure_3_1:
    kind: paths
    title: Figure 3.1. The paths of IPDCA and NIPA on the LCP (3.49)
    note: IPDCA stays inside x > 0; NIPA need not.
    where: {grid: paths}
  profile_seconds:
    kind: profile
    title: Performance profile of the time
    where: *large

claims:
  dca_is_exact_and_short:
    kind: every
    statement: DCA solves every LCP exactly, in one to three iterations.
    where: {solver: dca}
    holds: {verified: true, iterations: {at_most: 3}, residual: {at_most: 1.0e-9}}
  qp3_is_fastest:
    kind: compare
    statement: (QP3) is the fastest form for DCA.
    where: {solver: dca}
    measure: seconds
    first: {formulation: qp3}
    second: [{formulation: qp1}, {formulation: qp2}]
  dca_beats_ipdca:
    kind: compare
    statement: On LCPs, DCA is faster than IPDCA.
    where: {formulation: [qp1, qp2]}
    pair_by: [problem, n, formulation]
    measure: seconds
    first: {solver: dca}
    second: {solver: ipdca}
  nipa_takes_fewer_iterations:
    kind: compare
    statement: NIPA takes fewer iterations than IPDCA.
    where: {grid: [small_ipdca, small_nipa]}
    measure: iterations
    first: {solver: nipa}
    second: {solver: ipdca}
