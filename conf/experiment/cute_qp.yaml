name: cute_qp
title: Nonconvex quadratic programs from CUTE (Akoa 2005, Tables 3.1 and 3.6)
description: >-
  IPDCA with the thesis's constant shift and with our adaptive one, DCA, and IPDCA-DCA, beside ADCA and Ipopt.
  Our solvers have 2000 iterations, above any printed count, and Ipopt its own 3000; all have the same time. The problems have many local minima.
source: akoa2005
time_limit: 15
memory_limit: 4000

grids:
  shift:
    problem: &moderate
      - {family: cutest, name: {smoke: BLOCKQP2, default: [BLOCKQP1, BLOCKQP2, BLOCKQP3, BLOCKQP4, BLOCKQP5]}, n: {smoke: 25, default: 2005}}
      - {smoke: null, default: {family: cutest, name: [BLOWEYA, BLOWEYB, BLOWEYC], n: 2002}}
      - &ncvxqp
        family: cutest
        name: {smoke: NCVXQP4, default: [NCVXQP1, NCVXQP2, NCVXQP3, NCVXQP4, NCVXQP5, NCVXQP6, NCVXQP7, NCVXQP8, NCVXQP9]}
        n: {smoke: 40, default: 1000}
      - {family: cutest, name: QPNBAND, n: 1000}
    decomposition: shift
    solver: &ipdca {name: ipdca, label: ipdca, max_iterations: 2000}
  adaptive:
    problem: *moderate
    decomposition: adaptive
    solver: *ipdca
  others:
    problem: *moderate
    solver: &others
      - {name: dca, label: dca, max_iterations: 2000}
      - {name: adca, label: adca, max_iterations: 2000}
      - ipopt
  two_phase:
    problem: *ncvxqp
    solver: # the printed stopping tests, without the safeguard
      - {name: ipdca_dca, label: ipdca_dca_abs, first: {name: ipdca, max_iterations: 2000}, second: {name: dca, max_iterations: 2000, stationarity: null, stop: absolute}}
      - {name: ipdca_dca, label: ipdca_dca_rel, first: {name: ipdca, max_iterations: 2000}, second: {name: dca, max_iterations: 2000, stationarity: null, stop: relative}}
  large_adaptive:
    smoke: null
    default:
      problem: &large {family: cutest, name: [NCVXBQP1, NCVXBQP3, NCVXQP1, NCVXQP4, NCVXQP6, NCVXQP7], n: 10000}
      decomposition: adaptive
      solver: *ipdca
  large_shift:
    default: null
    full: {problem: *large, decomposition: shift, solver: *ipdca}
  large_others:
    default: null
    full: {problem: *large, solver: *others}
  huge:
    default: null
    full:
      problem: {family: cutest, name: [NCVXQP1, NCVXQP4], n: 100000}
      decomposition: adaptive
      solver: *ipdca
      time_limit: 300

tables:
  table_3_1:
    title: Table 3.1. Nonconvex QPs from CUTE, by the thesis's methods
    note: >-
      IPDCA has the thesis's constant shift, except at n = 100000, where it has the adaptive one. DCA starts from
      zero, and has our stationarity safeguard. The last two rows print the sizes of NCVXQP1 and NCVXQP4 under other names.
    published: akoa2005/table_3_1
    inputs: [m]
    hide: [cutest]
    match: &by_name {problem: "{cutest}", n: "{n}"}
    methods:
      loqo: {title: LOQO, value: null, incomparable: LOQO is proprietary; Ipopt stands beside it}
      ipdca: {title: IPDCA, where: {solver: ipdca, grid: [shift, large_shift, huge]}}
      dca: {title: DCA, where: {solver: dca}}
      ipopt: {title: Ipopt, where: {solver: ipopt}}
    measures: &measures
      iterations: {title: iter., rule: count}
      # The printed runs stop at a tolerance of 1e-6, which leaves about five digits of the objective.
      objective: {rule: minimum, rtol: 1.0e-5, units: 1, format: .7g}
      time_s: {title: seconds, value: seconds, format: .3g, incomparable: timed on a 1.3 GHz machine of 2005}
    errata:
      - rows: {problem: ncvxqp7, n: 1000}
        columns: [ipdca_objective]
        corrected: "-4.35242e+07"
        proof: >-
          Table 3.6 prints -4.35242e7 for the same run (57 iterations, 1.14 s), so one value is wrong. DCA goes
          from that run's point to -4.35245e7, and never ascends from a feasible point; if the point is feasible,
          the wrong value is the -43544910.62 printed here.
    remarks:
      - rows: {problem: [blockqp1, blockqp3, blockqp5]}
        reason: >-
          The printed value is that of a saddle point with x = y. A run that leaves it falls far lower, but on
          blockqp3 and blockqp5, whose weights go down to 0.001, it is slow under a constant shift of 1.
      - rows: {problem: [bloweya, bloweyb, bloweyc]}
        reason: >-
          The stated shift, 0.001, is far above the curvature along the feasible set, so its steps are tiny. ADCA
          and the adaptive shift solve these problems.
      - &linear
        columns: [ipdca_iterations]
        reason: >-
          Under a constant shift IPDCA converges linearly, and ours goes on to a verified point. The printed runs
          stop sooner, since in Table 3.6 DCA still gains up to 0.1% from their points.
      - columns: [dca_iterations]
        reason: Our subproblems are exact and our test also asks for stationarity; another minimum has another path.
      - &local
        reason: The problem has many local minima, and a verified run with another value has found another of them.
  our_methods:
    title: The problems of Table 3.1, by methods that are not in the thesis
    inputs: [m]
    where: {solver: [ipdca, adca]}
    methods:
      adaptive: {title: "IPDCA, adaptive", where: {decomposition: adaptive}}
      adca: {title: ADCA, where: {solver: adca}}
    measures: *measures
  table_3_6:
    title: Table 3.6. DCA from IPDCA's point, under the absolute and the relative stopping test
    note: >-
      Both phases have the constant shift, and DCA the printed tests. Its columns count the second phase alone. The
      thesis's Tables 3.1 and 3.6 disagree on IPDCA's objective for ncvxqp6, 7 and 9.
    published: akoa2005/table_3_6
    keys: [problem]
    hide: [cutest]
    match: {problem: "{cutest}"}
    where: {n: 1000}
    methods:
      ipdca: {title: IPDCA, where: {solver: ipdca, decomposition: shift}}
      dca_abs: {title: "then DCA, absolute", where: {solver: ipdca_dca_abs}}
      dca_rel: {title: "then DCA, relative", where: {solver: ipdca_dca_rel}}
    measures: *measures
    columns:
      dca_abs_iterations: &second_iterations {value: second_iterations}
      dca_rel_iterations: *second_iterations
      dca_abs_time_s: &second_seconds {value: second_seconds}
      dca_rel_time_s: *second_seconds
    remarks:
      - rows: {problem: [ncvxqp6, ncvxqp9]}
        columns: [ipdca_objective]
        reason: Table 3.1 prints another value for the same run, and nothing shows which of the two is right.
      - *linear
      - columns: [dca_abs_iterations, dca_rel_iterations]
        reason: Our second phase starts from another point, at which IPDCA has converged.
      - *local
  summary:
    kind: summary
    title: Methods compared, up to n = 2005
    where: &up_to_2005 {grid: [shift, adaptive, others]}
    by: [solver, decomposition]

figures:
  profile_seconds:
    kind: profile
    title: Performance profile of the time, up to n = 2005
    where: *up_to_2005
    by: [solver, decomposition]
  quality:
    smoke: null
    default:
      kind: heat_map
      title: The objective that each method reaches on each problem
      note: Bright is good; a dash is a run that is not verified.
      where: *up_to_2005
      rows: [problem]
      columns: [solver, decomposition]
      measures: [objective, seconds]

claims:
  ipdca_solves_all:
    kind: every
    statement: IPDCA solves every problem with its default parameters (with the thesis's constant shift).
    where: &thesis_ipdca {solver: ipdca, decomposition: shift}
    holds: {verified: true}
  adaptive_solves_all:
    kind: every
    source: dcbench
    statement: IPDCA with the adaptive shift solves every problem.
    where: &our_ipdca {solver: ipdca, decomposition: adaptive}
    holds: {verified: true}
  adaptive_is_near_the_print:
    kind: near_print
    source: dcbench
    statement: Up to n = 10000, the adaptive shift is within 0.1% of the printed IPDCA objective on NCVXQP and NCVXBQP, or better.
    <<: &printed {published: akoa2005/table_3_1, column: ipdca_objective, match: *by_name}
    where: {<<: *our_ipdca, problem: {starts: NCVX}, n: {at_most: 10000}}
    percent: 0.1
  largest_are_near_the_print:
    kind: near_print
    source: dcbench
    statement: At n = 100000 it is within 0.5%, or better.
    <<: *printed
    where: {<<: *our_ipdca, n: 100000}
    percent: 0.5
  ipdca_beats_dca:
    kind: compare
    statement: IPDCA is faster than DCA on the CUTE QPs (both with the constant shift).
    measure: seconds
    first: *thesis_ipdca
    second: {solver: dca}
  adaptive_beats_dca_and_ipopt:
    kind: compare
    source: dcbench
    statement: IPDCA with the adaptive shift is faster than DCA and than Ipopt.
    measure: seconds
    first: *our_ipdca
    second: [{solver: dca}, {solver: ipopt}]
  only_ipdca_scales:
    kind: every
    statement: At n = 10000 only IPDCA solves the problems in reasonable time; DCA does not.
    where: {solver: dca, n: 10000}
    holds: {verified: false}
  ipdca_start_helps:
    kind: compare
    statement: DCA finds better points from IPDCA's point than from zero.
    measure: objective
    test: wins
    first: {solver: ipdca_dca_abs}
    second: {solver: dca}
  absolute_test_finds_better_points:
    kind: compare
    statement: After IPDCA, DCA's absolute stopping test gives better points than its relative one.
    measure: objective
    test: wins
    ties: fail
    needs_verified: false
    first: &absolute {solver: ipdca_dca_abs}
    second: &relative {solver: ipdca_dca_rel}
  absolute_test_costs_more:
    kind: compare
    statement: The absolute test makes DCA's phase longer on average.
    measure: second_iterations
    ties: fail
    needs_verified: false
    first: *relative
    second: *absolute
