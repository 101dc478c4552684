name: decompositions
title: Solver by decomposition by start, on nonconvex quadratic programs
description: >-
  DCA, BDCA, ADCA and IPDCA under every decomposition and from five starts, on small instances.
  Every method has the same limit of 1000 iterations. Times include the decomposition and the start.
source: akoa2005
time_limit: 30

grids:
  main:
    problem:
      - family: cutest
        name:
          smoke: NCVXQP5
          default: [NCVXQP1, NCVXQP5, NCVXQP9, NCVXBQP3, QPNBAND]
          full: [NCVXQP1, NCVXQP2, NCVXQP3, NCVXQP4, NCVXQP5, NCVXQP6, NCVXQP7, NCVXQP8, NCVXQP9, NCVXBQP3, QPNBAND]
        n: {smoke: 8, default: 60}
      - {smoke: null, default: {family: cutest, name: BLOCKQP4, n: 45}}
      - family: random_qp
        recipe: {smoke: type1, default: [indefinite, floudas_pardalos, monotone, type1]}
        size: {smoke: 6x3, default: 30x15}
        seed: {default: 0, full: [0, 1]}
      - {smoke: null, default: {family: checkerboard, n: 60, width: 0.7, seed: 0}}
    solver:
      - {name: dca, label: dca, max_iterations: 1000}
      - {name: bdca, label: bdca, max_iterations: 1000}
      - {name: adca, label: adca, max_iterations: 1000}
      - {name: ipdca, label: ipdca, max_iterations: 1000}
    decomposition: [shift, projection, spectral, diagonal, adaptive]
    start: {smoke: centre, default: [zero, centre, random, kkt, relaxation]}

tables:
  methods:
    kind: summary
    title: Each solver under each decomposition, over all starts
    by: [solver, decomposition]
  starts:
    kind: summary
    title: Each start, over all solvers and decompositions
    by: [start]
  best_objective:
    title: The objective that ADCA reaches under each decomposition, as the median over the starts
    where: {solver: adca, verified: true}
    inputs: [sense]
    methods:
      shift: {where: {decomposition: shift}}
      projection: {where: {decomposition: projection}}
      spectral: {where: {decomposition: spectral}}
      diagonal: {where: {decomposition: diagonal}}
    measures:
      objective: {format: .6g}
      iterations: {title: iter.}

figures:
  heat_map:
    kind: heat_map
    title: Every method on all instances
    note: &reading >-
      Bright is good. An objective is placed between the best and the worst that any method verified on its
      instance; costs are geometric means of the ratio to the cheapest run. Only verified runs are scored.
    rows: [solver, decomposition]
    columns: [start]
    measures: {smoke: [objective, iterations], default: [verified, objective, iterations, seconds + setup_seconds]}
    labels: {seconds + setup_seconds: "time with set-up, over the least"}
  by_instance:
    smoke: null
    default:
      kind: heat_map
      title: Which decomposition suits which instance, over all starts
      note: *reading
      rows: [solver, decomposition]
      columns: [problem]
      measures: [iterations, objective]
  profile_solvers:
    kind: profile
    title: Performance profile of the solvers' time
    note: Each solver counts by its median over the four fixed decompositions and the starts.
    where: {decomposition: {not: adaptive}}
    by: [solver]
  profile_dca:
    smoke: null
    default:
      kind: profile
      title: Performance profile of the decompositions, by DCA's iterations
      note: &median Each counts by its median over the starts.
      where: {solver: dca}
      measure: iterations
      by: [decomposition]
  profile_ipdca:
    smoke: null
    default:
      kind: profile
      title: Performance profile of the decompositions, by IPDCA's iterations
      note: *median
      where: {solver: ipdca}
      measure: iterations
      by: [decomposition]

claims:
  shift_finds_better_points:
    kind: attains
    statement: From zero, DCA's points are worse with (3.41) than with (3.39) (Remark 3.8.1); so they are never better.
    where: {solver: dca, start: zero}
    first: &shift {decomposition: shift}
    second: &projection {decomposition: projection}
  projection_is_less_stable:
    kind: compare
    statement: IPDCA is less stable with (3.41) than with (3.39) (Remark 3.8.1), as the count of verified runs shows.
    where: {solver: ipdca}
    pair_by: &same_start [problem, n, start]
    measure: verified
    needs_verified: false
    test: wins
    higher: true
    ties: fail
    first: *shift
    second: *projection
  decomposition_steers:
    kind: varies
    statement: From the same start, the point that DCA finds can depend on the decomposition.
    where: {solver: dca}
    within: *same_start
    measure: objective
    share: 0.1
  start_steers:
    kind: varies
    statement: Under the same decomposition, the point that DCA finds can depend on the start.
    where: {solver: dca}
    within: [problem, n, decomposition]
    measure: objective
    share: 0.1
  step_rules_save_iterations:
    kind: compare
    source: dcbench
    statement: Plain DCA takes more iterations than BDCA and than ADCA.
    pair_by: [problem, n, decomposition, start]
    measure: iterations
    higher: true
    first: {solver: dca}
    second: [{solver: bdca}, {solver: adca}]
  adaptive_saves_iterations:
    kind: compare
    source: dcbench
    statement: IPDCA takes fewer iterations with the adaptive shift than with any fixed decomposition.
    where: {solver: ipdca}
    pair_by: *same_start
    measure: iterations
    first: {decomposition: adaptive}
    second: [*shift, *projection, {decomposition: spectral}, {decomposition: diagonal}]
