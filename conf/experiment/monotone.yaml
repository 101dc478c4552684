name: monotone
title: Monotone optimisation of QPs (Akoa 2005, Table 6.1)
description: >-
  Branch and bound with polyblock bounds, with and without DCA, on seeded stand-ins of the printed sizes. The
  printed reduction and subdivision lose feasible points or add false ones, so both are repaired.
source: akoa2005
time_limit: 120
memory_limit: 2000

grids:
  printed:
    problem:
      family: random_qp
      recipe: monotone
      size: {smoke: 6x6, default: [10x11, 6x9, 8x8, 7x7, 6x6]}
    solver:
      - {name: monotone_bb, label: bb, gap: 0.05, max_iterations: &splits {smoke: 30, default: 2000}}
      - {name: monotone_bb_dca, label: bb_dca, gap: 0.05, max_iterations: *splits}
      - &chords {name: bbalg2, label: bbalg2, gap: 0.05, max_iterations: 2000}
  small:
    problem: {family: random_qp, recipe: monotone, size: {smoke: 2x2, default: [2x2, 3x3, 4x4]}}
    solver:
      - {name: polyblock, label: polyblock, gap: 0.05, max_iterations: 1000}
      - {name: monotone_bb, label: bb, gap: 0.05, max_iterations: 1000}
      - {name: monotone_bb_dca, label: bb_dca, gap: 0.05, max_iterations: 1000}
      - *chords
    seed: {range: {smoke: 1, default: 4}}

tables:
  table_6_1:
    title: Table 6.1. Monotone branch and bound, without and with DCA
    note: >-
      Stand-ins of the printed sizes in the box [0, 5]^n. Every search stops at a gap of 5% or after 2000 splits.
      The bounds are those of the search, before its final polish. The print has fewer rectangles than iterations,
      so ours are the most that were open at once. The last columns are chapter 4's BBALG2 at the same gap.
    published: akoa2005/table_6_1
    keys: [m, n]
    where: {grid: printed}
    methods:
      bb: {title: BB, where: {solver: bb}}
      bb_dca: {title: BB-DCA, where: {solver: bb_dca}}
    measures:
      initial_lower_bound:
        &bound {title: first lower, value: "trace.objective[0]", format: .4g, incomparable: &lost the instance is lost; ours is a seeded stand-in of its size}
      initial_upper_bound: {<<: *bound, title: first upper, value: "trace.bound[0]"}
      final_lower_bound: {<<: *bound, title: lower, value: "trace.objective[-1]"}
      final_upper_bound: {<<: *bound, title: upper, value: "trace.bound[-1]"}
      iterations: {title: splits, incomparable: *lost}
      time_s: {title: seconds, value: seconds, format: .3g, incomparable: timed on a machine of 2005}
      rectangles: {value: most_open_nodes, incomparable: *lost}
      status: {title: ended by}
    columns:
      chord_lower: {group: BBALG2, title: lower, value: objective, format: .4g, where: {solver: bbalg2}}
      chord_splits: {group: BBALG2, title: splits, value: iterations, where: {solver: bbalg2}}
  small:
    title: The polyblock method beside the searches, on small problems
    note: The gap is 5% or 0.001, and the limit 1000 iterations. One of the polyblock method is one cut.
    keys: [problem]
    where: {grid: small}
    methods:
      polyblock: {where: {solver: polyblock}}
      bb: {title: BB, where: {solver: bb}}
      bb_dca: {title: BB-DCA, where: {solver: bb_dca}}
      bbalg2: {title: BBALG2, where: {solver: bbalg2}}
    measures:
      iterations: {title: iter.}
      objective: {title: lower, format: .4g}
      bound: {title: upper, format: .4g}

figures:
  bounds:
    kind: bounds
    title: Both bounds of the monotone search, without and with DCA, and of BBALG2
    where: {grid: printed}
    by: [solver]
    log: x

claims:
  dca_cuts_iterations:
    kind: compare
    statement: With DCA the search takes fewer iterations.
    measure: iterations
    first: {solver: bb_dca}
    second: {solver: bb}
  dca_cuts_rectangles:
    kind: compare
    statement: With DCA the search holds fewer rectangles.
    measure: most_open_nodes
    first: {solver: bb_dca}
    second: {solver: bb}
  iterations_are_the_limit:
    kind: compare
    statement: The monotone search needs many iterations, which keeps it to small problems. Chord bounds need fewer.
    measure: iterations
    first: {solver: bbalg2}
    second: {solver: bb_dca}
