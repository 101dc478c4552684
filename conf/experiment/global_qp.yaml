name: global_qp
title: Branch and bound for nonconvex QPs (Akoa 2005, Table 4.1)
description: >-
  BBALG1 and BBALG2 on seeded stand-ins of the printed sizes, since the thesis's instances are lost. Beside them
  are the semidefinite shift, which the thesis does not have, and the three subdivisions on small problems.
source: akoa2005
time_limit: 120
memory_limit: 2000

grids:
  printed:
    problem:
      family: random_qp
      recipe: indefinite
      size: &sizes
        smoke: [10x1, 10x5]
        default: [10x1, 10x5, 20x2, 20x10, 30x15, 30x21, 40x20, 50x25, 50x35, 60x30, 60x42, 70x7, 70x35, 80x8, 80x40, 90x45, 100x10, 100x50]
    solver:
      - {name: bbalg1, label: bbalg1, gap: 0.01, max_iterations: &splits {smoke: 4, default: 15}}
      - {name: bbalg2, label: bbalg2, gap: 0.01, max_iterations: *splits}
      - {name: bbalg2, label: semidefinite, shift: semidefinite, gap: 0.01, max_iterations: *splits}
  hundred_splits: # without a local search, which is most of the cost and leaves the bound as it is
    problem: {family: random_qp, recipe: indefinite, size: *sizes}
    solver: {name: bbalg3, label: bbalg3, first: dca, gap: 0.01, max_iterations: 100}
  printed_large:
    smoke: null
    default:
      problem: {family: random_qp, recipe: indefinite, size: [250x25, 300x30]}
      solver:
        - {name: bbalg1, label: bbalg1, gap: 0.01, max_iterations: 4}
        - {name: bbalg2, label: bbalg2, gap: 0.01, max_iterations: 4}
        - {name: bbalg2, label: semidefinite, shift: semidefinite, gap: 0.01, max_iterations: 4}
  subdivisions:
    problem: &small
      family: random_qp
      recipe: [indefinite, floudas_pardalos]
      size: {smoke: 4x2, default: [6x3, 10x5]}
    solver:
      - {name: bbalg3, label: exhaustive, subdivision: exhaustive, gap: 0.01, max_iterations: 1000}
      - {name: bbalg3, label: omega, subdivision: omega, gap: 0.01, max_iterations: 1000}
      - {name: bbalg3, label: adaptive, subdivision: adaptive, gap: 0.01, max_iterations: 1000}
    seed: &seeds {range: {smoke: 1, default: 4}}
  local_search:
    problem: *small
    solver:
      - {name: bbalg2, label: bbalg2, gap: 0.01, max_iterations: 1000}
      - {name: multistart, label: multistart, runs: 10}
      - {name: scip, label: scip, gap: 0.01, max_iterations: 1000}
    seed: *seeds

tables:
  table_4_1:
    title: Table 4.1. BBALG1 and BBALG2 with the omega-subdivision
    note: >-
      Stand-ins of the printed sizes. Every search stops at a gap of 1%, or after 15 splits (4 from n = 250),
      and shows the gap that it has proved. The last columns are BBALG2 with the semidefinite shift, which is ours.
    published: akoa2005/table_4_1
    keys: [n, m]
    where: {grid: [printed, printed_large]}
    methods:
      bbalg1: {title: BBALG1, where: {solver: bbalg1}}
      bbalg2: {title: BBALG2, where: {solver: bbalg2}}
    measures:
      iterations: {title: splits, incomparable: &lost the instance is lost; ours is a seeded stand-in of its size}
      restarts: {incomparable: *lost}
      lower_bound: {title: lower, value: bound, format: .2f, incomparable: *lost}
      upper_bound: {title: upper, value: objective, format: .2f, incomparable: *lost}
      gap: &gap {value: bound_gap, format: .1%}
      time_s: {title: seconds, value: seconds, format: .3g, incomparable: timed on a machine of 2005}
    columns:
      bbalg2_status: {group: BBALG2, title: ended by, value: status, where: {solver: bbalg2}}
      shifted_bound: {group: semidefinite shift, title: lower, value: bound, format: .2f, where: {solver: semidefinite}}
      shifted_gap: {group: semidefinite shift, title: gap, value: bound_gap, format: .1%, where: {solver: semidefinite}}
    errata:
      - rows: {n: 50, m: 35}
        columns: [bbalg2_lower_bound]
        proof: >-
          the lower bound -1041.86 lies above -1097.21, which the same row gives as the value of a feasible point;
          either it is misprinted or the two methods ran different instances
  subdivisions:
    title: The three subdivisions, in BBALG3
    note: The gap is 1%, and the limit 1000 splits. The thesis describes these and the Floudas-Pardalos type, but prints no table.
    keys: [problem]
    where: {grid: [subdivisions, local_search]}
    methods:
      exhaustive: {where: {solver: exhaustive}}
      omega: {where: {solver: omega}}
      adaptive: {where: {solver: adaptive}}
    measures:
      iterations: {title: splits}
      gap: *gap
    columns:
      with_dca: {group: BBALG2, title: splits, value: iterations, where: {solver: bbalg2}}
      lower: {group: BBALG2, value: bound, format: .2f, where: {solver: bbalg2}}
      upper: {group: BBALG2, value: objective, format: .2f, where: {solver: bbalg2}}
      multistart: {group: multistart, title: upper, value: objective, format: .2f, where: {solver: multistart}}
      scip_lower: {group: SCIP, title: lower, value: bound, format: .2f, where: {solver: scip}, needs_verified: false}
      scip_upper: {group: SCIP, title: upper, value: objective, format: .2f, where: {solver: scip}, needs_verified: false}

figures:
  bounds:
    kind: bounds
    title: Both bounds of BBALG1, of BBALG2, and of BBALG2 with the semidefinite shift
    where: {grid: printed, problem.size: [10x5, 30x15, 100x50]}
    by: [solver]
  subdivisions:
    kind: bounds
    title: Both bounds of BBALG3 under each subdivision
    where: {grid: subdivisions, problem.size: {smoke: 4x2, default: 10x5}, seed: 0}
    by: [solver]
    log: x

claims:
  fewer_restarts:
    kind: compare
    statement: With IPDCA-DCA, DCA is restarted less often than when it works alone.
    where: &printed {grid: [printed, printed_large]}
    measure: restarts
    first: {solver: bbalg1}
    second: {solver: bbalg2}
  comparable_points:
    kind: attains
    statement: BBALG1, whose local search ignores the relaxed point, comes within 1% of the points of BBALG2.
    where: *printed
    first: {solver: bbalg1}
    second: {solver: bbalg2}
    margin: 0.01
  gaps_close:
    kind: every
    statement: Up to n = 100, a hundred splits bring the gap under 7%, as in every printed row.
    where: {grid: hundred_splits}
    holds: {bound_gap: {at_most: 0.07}}
  omega_is_best:
    kind: compare
    statement: The omega-subdivision is the most efficient of the three.
    where: {grid: subdivisions}
    measure: iterations
    first: {solver: omega}
    second: [{solver: exhaustive}, {solver: adaptive}]
  semidefinite_is_stronger:
    kind: compare
    source: dcbench
    statement: After as many splits, the semidefinite shift has a higher bound than the uniform one.
    where: *printed
    measure: bound
    test: wins
    higher: true
    first: {solver: semidefinite}
    second: {solver: bbalg2}
