name: restart
title: Restarting DCA to maximise a convex quadratic (Akoa 2005, Tables 7.1 to 7.3)
description: >-
  RDCA1, RDCA2, BBDCA and RDCA-BBDCA on seeded stand-ins of the printed sizes. The tables use the screened test,
  which skips linear programs that cannot matter and gives the same points. The figures and the claims on time
  also run it as printed, with every linear program.
source: akoa2005
time_limit: 240
memory_limit: 2000

grids:
  type1:
    problem:
      family: random_qp
      recipe: type1
      size: {smoke: [10x5, 20x20], default: [10x5, 20x20, 50x30, 100x100, 150x100, 200x200, 300x300]}
    solver: rdca2
    seed: {range: {smoke: 2, default: 10}}
  type1_unscreened:
    problem:
      family: random_qp
      recipe: type1
      size: {smoke: [10x5, 20x20], default: [10x5, 20x20, 50x30, 100x100, 150x100]}
    solver: &rdca2_unscreened {name: rdca2, label: rdca2 unscreened, screen: false}
  type2:
    problem:
      family: random_qp
      recipe: type2
      size:
        smoke: [10x1, 10x5, 20x10]
        default: [10x1, 10x5, 20x2, 20x10, 30x3, 40x4, 45x22, 50x5, 60x6, 60x30, 70x7, 75x37, 80x8, 80x40, 90x9, 100x10, 110x11, 150x15, 200x20]
    solver:
      - rdca1
      - rdca2
      - {name: bbdca, label: bbdca, gap: 0.01, max_iterations: {smoke: 5, default: 20}}
      - {name: rdca1, label: rdca1 unscreened, screen: false}
      - *rdca2_unscreened
  type2_large:
    smoke: null
    default:
      problem:
        family: random_qp
        recipe: type2
        size: [300x30, 400x40, 500x50, 800x80, 1000x100]
      solver: [rdca1, rdca2, &three_splits {name: bbdca, label: bbdca, gap: 0.01, max_iterations: 3}]
  type2_between: # the large sizes that Table 7.3 does not need
    smoke: null
    default:
      problem: {family: random_qp, recipe: type2, size: [600x60, 700x70, 900x90]}
      solver: [rdca1, rdca2, {name: bbdca, label: bbdca, gap: 0.01, max_iterations: 1}]
  combined:
    problem:
      family: random_qp
      recipe: type2
      size:
        smoke: [10x5, 20x10]
        default: [10x5, 20x10, 30x3, 40x4, 45x22, 70x7, 80x8, 80x40, 100x10, 300x30, 400x40, 500x50, 800x80, 1000x100]
    solver: [rdca2, *three_splits, {name: rdca_bbdca, label: rdca_bbdca, gap: 0.01, max_iterations: 3}]

tables:
  table_7_1:
    title: Table 7.1. RDCA2 on ten problems of type I for each size
    note: >-
      Stand-ins in the box [0, 5]^n. As in the print, the restarts count every run of DCA, the first included:
      p(k) there means p problems with k runs, and ours is the mean. The last column is one problem, unscreened.
    published: akoa2005/table_7_1
    keys: [n, m]
    columns:
      max_dca_iterations:
        title: most DCA iterations
        value: most_dca_iterations
        aggregate: max
        where: &type1 {grid: type1}
        incomparable: &lost the instance is lost; ours is a seeded stand-in of its size
      dca_restarts: {title: restarts, value: restarts, aggregate: mean, format: .1f, where: *type1}
      max_time_s: &time
        group: seconds
        title: most
        value: seconds
        aggregate: max
        format: .3g
        where: *type1
        incomparable: &clock timed on a 1.3 GHz machine of 2005
      min_time_s: {<<: *time, title: least, aggregate: min}
      mean_time_s: {<<: *time, title: mean, aggregate: mean}
      mean_dca_time_s: {<<: *time, title: DCA, value: dca_seconds, aggregate: mean}
      mean_global_test_time_s: {<<: *time, title: test, value: test_seconds, aggregate: mean}
      unscreened_time_s: {<<: *time, title: unscreened test, value: test_seconds, where: {grid: type1_unscreened}}
    errata:
      - rows: {n: 150}
        columns: [mean_global_test_time_s]
        proof: the mean of a part, 230.15, exceeds the greatest whole, 229.47; the other two means give 212.15
  table_7_2:
    title: Table 7.2. RDCA1, RDCA2 and BBDCA on type II
    note: >-
      Stand-ins in the box [-100, 100]^n. BBDCA stops at a gap of 1%, or after 20 splits (3 or 1 from
      n = 300), and shows the gap that it has proved.
    published: akoa2005/table_7_2
    keys: [n, m]
    hide: [bbdca_time_mark, bold]
    where: {grid: [type2, type2_large, type2_between]}
    methods:
      rdca1: {title: RDCA1, where: {solver: rdca1}}
      rdca2: {title: RDCA2, where: {solver: rdca2}}
    measures:
      restarts: &restarts {incomparable: *lost}
      objective: &value {format: .3e, incomparable: *lost}
      time_s: &seconds {title: seconds, value: seconds, format: .3g, incomparable: *clock}
    columns:
      bbdca_iterations: &bbdca {group: BBDCA, title: splits, value: iterations, where: {solver: bbdca}, incomparable: *lost}
      bbdca_restarts: {<<: *bbdca, title: restarts, value: restarts}
      bbdca_upper_bound: {<<: *bbdca, title: upper, value: bound, format: .3e}
      bbdca_lower_bound: {<<: *bbdca, title: lower, value: objective, format: .3e}
      bbdca_gap: {<<: *bbdca, title: gap, value: bound_gap, format: .1%}
      bbdca_time_s: {<<: [*seconds, *bbdca]}
      bbdca_status: {<<: *bbdca, title: ended by, value: status}
    errata:
      - rows: {n: 10, m: 5}
        columns: [rdca1_objective, rdca2_objective, bbdca_upper_bound, bbdca_lower_bound]
        proof: the exponent 6 should be 5; Table 7.3 has the same lower bound as 3.341e5, under the upper bound 3.798e5
      - rows: {n: [500, 1000]}
        columns: [bbdca_lower_bound]
        proof: the exponent 6 should be 7; by Table 7.3, BBDCA's first lower bound on this problem is already ten times as large
  table_7_3:
    title: Table 7.3. RDCA-BBDCA and BBDCA, after three splits
    note: >-
      The stand-ins of Table 7.2. The first lower bound of RDCA-BBDCA is the value of RDCA2. In the print the two
      differ on several rows, most at n = 45 (1.421e6 here, 1.121e6 in Table 7.2), and nothing shows which is right.
    published: akoa2005/table_7_3
    keys: [n, m]
    where: {grid: combined}
    methods:
      rdca_bbdca: {title: RDCA-BBDCA, where: {solver: rdca_bbdca}}
      bbdca: {title: BBDCA, where: {solver: bbdca}}
    measures:
      restarts: *restarts
      initial_lower_bound: {<<: *value, title: first lower, value: "trace.objective[0]"}
      final_lower_bound: {<<: *value, title: lower, value: objective}
      upper_bound: {<<: *value, title: upper, value: bound}
      time_s: *seconds
    columns:
      rdca_bbdca_initial_lower_bound: {value: objective, where: {solver: rdca2}}
    errata:
      - rows: {n: 30}
        columns: [rdca_bbdca_initial_lower_bound, rdca_bbdca_final_lower_bound, bbdca_initial_lower_bound, bbdca_final_lower_bound]
        proof: the exponent 5 should be 6; Table 7.2 has the same digits as 1.022e6 and 1.026e6, beside an upper bound of 1.038e6
      - rows: {n: 80, m: 8}
        columns: [bbdca_final_lower_bound]
        proof: a lower bound never falls, yet 2.833e6 after 3 iterations exceeds the 2.787e6 of Table 7.2 after 38; it repeats the next row

figures:
  figure_7_2:
    kind: columns
    title: Figure 7.2. The time of DCA within that of RDCA2, on type I
    note: Every linear program is solved, as in the thesis.
    where: {grid: type1_unscreened}
    x: n
    y: [seconds, dca_seconds]
    labels: {seconds: RDCA2 in all, dca_seconds: DCA alone}
    unit: seconds
    log: y
  figure_7_3:
    kind: lines
    title: Figure 7.3. The times of RDCA1, RDCA2 and BBDCA, on type II
    note: BBDCA makes at most 20 splits.
    where: {grid: type2}
    by: [solver]
    x: n
    y: seconds
    log: y
  figure_7_4:
    kind: lines
    title: Figure 7.4. The times of RDCA-BBDCA and BBDCA, over three splits
    where: {grid: combined, solver: [rdca_bbdca, bbdca]}
    by: [solver]
    x: n
    y: seconds
    log: xy

claims:
  at_most_two_runs:
    kind: every
    statement: DCA runs at most twice before the test passes.
    where: {solver: {starts: rdca, not: rdca_bbdca}}
    holds: {status: converged, restarts: {at_most: 2}}
  dca_is_a_small_part:
    kind: share
    statement: DCA takes far less time than the level set and its test.
    where: {grid: type1_unscreened}
    part: dca_seconds
    whole: seconds
    below: 0.25
  more_points_gain_nothing:
    kind: attains
    statement: The further points of RDCA1 find nothing better than RDCA2 does.
    where: &type2 {grid: [type2, type2_large, type2_between]}
    first: {solver: rdca2}
    second: {solver: rdca1}
  rdca_is_not_global:
    kind: compare
    statement: RDCA1 and RDCA2 are not global, since BBDCA finds better points.
    where: *type2
    measure: objective
    test: wins
    higher: true
    first: {solver: bbdca}
    second: [{solver: rdca1}, {solver: rdca2}]
  rdca2_is_fastest:
    kind: compare
    statement: RDCA2 is faster than RDCA1 and than BBDCA.
    where: {grid: type2}
    measure: cpu_seconds
    first: {solver: rdca2 unscreened}
    second: [{solver: rdca1 unscreened}, {solver: bbdca}]
  combination_is_faster:
    kind: compare
    statement: From n = 500, RDCA-BBDCA is faster than BBDCA.
    where: &largest {grid: combined, n: {at_least: 500}}
    measure: cpu_seconds
    first: {solver: rdca_bbdca}
    second: {solver: bbdca}
  combination_finds_more:
    kind: compare
    statement: From n = 500, RDCA-BBDCA finds better points than BBDCA.
    where: *largest
    measure: objective
    test: wins
    higher: true
    ties: fail
    first: {solver: rdca_bbdca}
    second: {solver: bbdca}
