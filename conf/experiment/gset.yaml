name: gset
title: Max-cut on the G-set
description: >-
  lowrank_dca with its defaults on the 71 graphs of the G-set, against the best known cuts, and beside DCA on
  the box (Algorithm 5.2.1 of Akoa 2005, from a random point and not from IPDCA's).
  The graphs are generated here and checked against the public files' digests.
source: gset
time_limit: 120
memory_limit: 1000

grids:
  lowrank:
    problem: &graphs
      smoke: {family: gset, name: [G11, G14]}
      default: {set: gset/all}
    solver: {smoke: {name: lowrank_dca, label: lowrank_dca, restarts: 4}, default: lowrank_dca}
  box:
    problem: *graphs
    formulation: concave
    decomposition: given
    solver: {name: dca, label: Algorithm 5.2.1}
  parts:
    problem: {family: gset, name: {smoke: G11, default: [G1, G6, G11, G14, G18, G22, G32, G43, G55, G58]}}
    solver:
      - {name: lowrank_dca, label: no annealing, flip_sweeps: 0, certify: false}
      - {name: lowrank_dca, label: no DCA in the plane, plane_sweeps: 0, certify: false}

tables:
  best_known:
    title: The best known cuts
    note: >-
      Each is the largest in the tables of the GitHub repositories microsoft/AOCoptimizer.jl,
      rliang/qubo-benchmark-instances and KULeuven-MICAS/openising, two unconfirmed entries aside. Few are proved
      optimal. Only an equal cut counts as reproduced. The bound is proved by our run.
    published: gset/best_known
    keys: [graph]
    inputs: [n, edges]
    hide: [listed_by]
    match: {problem: "{graph}"}
    columns:
      cut: {group: lowrank_dca, value: objective, rule: maximum, where: &lowrank {grid: lowrank}}
      bound: {group: lowrank_dca, where: *lowrank}
      seconds: {group: lowrank_dca, format: .3g, where: *lowrank}
      box_cut: {group: Algorithm 5.2.1, title: cut, value: objective, where: {grid: box}}
    remarks:
      - reason: The record is the best that anyone has found in any time; ours is one run of 40 restarts.
  parts:
    title: What each part of lowrank_dca gives
    note: The cuts after the same number of restarts. Each variant still starts from the semidefinite relaxation.
    keys: [problem]
    where: {problem: {smoke: G11, default: [G1, G6, G11, G14, G18, G22, G32, G43, G55, G58]}}
    methods:
      whole: {title: lowrank_dca, where: *lowrank}
      descent: {title: no annealing, where: {solver: no annealing}}
      flips: {title: no DCA in the plane, where: {solver: no DCA in the plane}}
    measures:
      objective: {title: cut}

figures:
  shortfall:
    kind: shortfall
    title: The distance from the best known cut
    <<: &best_known {published: gset/best_known, column: cut, match: {problem: "{graph}"}, higher: true}
    label: the best known cut
    where: {grid: [lowrank, box]}
    by: [solver]

claims:
  near_the_records:
    kind: near_print
    statement: With its defaults, lowrank_dca comes within 1% of the best known cut on every graph.
    <<: *best_known
    where: *lowrank
    percent: 1
  bounds_are_valid:
    kind: near_print
    statement: No bound lies below a known cut.
    <<: *best_known
    where: *lowrank
    measure: bound
  vectors_beat_vertices:
    kind: compare
    statement: lowrank_dca finds larger cuts than Algorithm 5.2.1 does from a random point.
    measure: objective
    higher: true
    test: wins
    first: {solver: lowrank_dca}
    second: {solver: Algorithm 5.2.1}
