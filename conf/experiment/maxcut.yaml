name: maxcut
title: Branch and bound for max-cut (Akoa 2005, chapter 5)
description: >-
  BBA01, BBA02 and BBA03. The thesis names its graphs after the G-set, but they have 100 to 1000 vertices and
  are lost, so seeded graphs with 1.5 n unit edges stand in. Its step 4 ends the search after one descent and
  proves nothing; the printed tables are made that way (dive=true), and the exact search has a table of its own.
source: akoa2005
time_limit: 180
memory_limit: 2000

grids:
  first:
    problem: &first
      family: random_graph
      n: {smoke: [20, 30], default: [100, 200, 300, 400, 500, 600, 700, 800]}
    solver: [{name: bba01, label: bba01, dive: true}, &bba02 {name: bba02, label: bba02, dive: true}]
  second:
    problem: &second
      family: random_graph
      n: {smoke: [24, 100], default: [100, 200, 300, 400, 500, 600, 700, 800, 900, 1000]}
      seed: 1
    solver: [*bba02, {name: bba03, label: bba03, dive: true}]
  first_reference: {problem: *first, solver: &lowrank {name: lowrank_dca, label: lowrank_dca, restarts: {smoke: 4, default: 40}}}
  second_reference: {problem: *second, solver: *lowrank}
  local:
    problem: *first
    formulation: concave
    decomposition: [given, shift]
    solver: dca
  exact:
    problem: {family: random_graph, n: {smoke: 12, default: [15, 20, 25, 30, 40, 60]}}
    solver:
      - {name: bba03, label: exact bba03, max_iterations: 5000}
      - {name: bba03, label: best shift, bound: diagonal, max_iterations: 5000}
      - {name: bba_sdp, label: bba_sdp, max_iterations: 5000}

tables:
  table_5_1: &table
    title: Table 5.1. BBA01 against BBA02
    note: >-
      The graphs are seeded stand-ins. As in the thesis, LB and UB bound minus the cut, and a restart is a node at
      which the best cut improved. Our descent ends once both children are pruned, before n iterations.
      The last columns give lowrank_dca's bounds for the same graph.
    published: akoa2005/table_5_1
    keys: [graph, n]
    match: {n: "{n}"}
    where: {grid: [first, first_reference]}
    methods:
      bba01: {title: BBA01, where: {solver: bba01}}
      bba02: &bba02_columns {title: BBA02, where: {solver: bba02}}
    measures:
      iterations: {title: iter., incomparable: &lost the graph is lost; ours is a seeded stand-in of its size}
      restarts: {incomparable: *lost}
      lower_bound: {title: LB, value: bound, factor: -1, format: .2f, incomparable: *lost}
      upper_bound: {title: UB, value: objective, factor: -1, format: .0f, incomparable: *lost}
      time_s: {title: seconds, value: seconds, format: .3g, incomparable: timed on a 1.3 GHz machine of 2005}
    columns:
      lowrank_lb: {group: lowrank_dca, title: LB, value: bound, factor: -1, where: {solver: lowrank_dca}}
      lowrank_ub: {group: lowrank_dca, title: UB, value: objective, factor: -1, where: {solver: lowrank_dca}}
  table_5_2:
    <<: *table
    title: Table 5.2. BBA02 against BBA03
    published: akoa2005/table_5_2
    where: {grid: [second, second_reference]}
    methods:
      bba02: *bba02_columns
      bba03: {title: BBA03, where: {solver: bba03}}
  exact:
    title: The search with proper pruning, under three bounds
    note: >-
      Not in the thesis. Each search may make 5000 splits. The thesis's bound is one shift by the least eigenvalue;
      the others are the best diagonal shift of the root, and that of every node.
    keys: [n]
    where: {grid: exact}
    methods:
      thesis: {title: BBA03, where: {solver: exact bba03}}
      root: {title: "BBA03, bound=diagonal", where: {solver: best shift}}
      nodes: {title: bba_sdp, where: {solver: bba_sdp}}
    measures:
      objective: {title: cut}
      bound: {format: .2f}
      iterations: {title: splits}
      status: {}
  local:
    title: DCA alone on the concave form (Q1), from one random point
    note: Not in the thesis, which starts both algorithms from IPDCA's point, as bba01 does.
    keys: [n]
    where: {grid: local}
    methods:
      linear: {title: Algorithm 5.2.1, where: {decomposition: given}}
      quadratic: {title: Algorithm 5.2.2, where: {decomposition: shift}}
    measures:
      objective: {title: cut}
      iterations: {title: iter.}
      seconds: {format: .3g}

figures:
  figure_5_1: &figure
    kind: lines
    title: Figure 5.1. The time of BBA01 and BBA02
    where: {grid: first}
    x: n
    y: seconds
    labels: {n: vertices, restarts: restarts that improved the cut}
  figure_5_2:
    <<: *figure
    title: Figure 5.2. The restarts of DCA
    y: restarts
  figure_5_3:
    <<: *figure
    title: Figure 5.3. The time of BBA02 and BBA03
    where: {grid: second}

claims:
  iterations_equal_n:
    kind: every
    statement: The descent of BBA01 and BBA02 takes as many iterations as the graph has vertices.
    where: {grid: first}
    holds: {splits_per_variable: 1}
  one_descent_is_optimal:
    kind: compare
    statement: One descent ends with an optimal cut (step 4 and Theorem 5.3.1), so no other method finds a larger one.
    measure: objective
    higher: true
    test: wins
    ties: hold
    first: {solver: bba02}
    second: {solver: lowrank_dca}
  bba02_restarts_less:
    kind: compare
    statement: BBA02 restarts DCA less often than BBA01.
    where: {grid: first}
    measure: restarts
    first: {solver: bba02}
    second: {solver: bba01}
  bba02_is_faster:
    kind: compare
    statement: BBA02 is faster than BBA01.
    where: {grid: first}
    measure: cpu_seconds
    first: {solver: bba02}
    second: {solver: bba01}
  dca_ends_on_vertices:
    kind: every
    statement: Every point that DCA finds is in {-1, 1}^n.
    where: {grid: first}
    holds: {fractional_searches: 0}
  bba03_is_faster:
    kind: compare
    statement: BBA03 is faster than BBA02.
    where: {grid: second}
    measure: cpu_seconds
    first: {solver: bba03}
    second: {solver: bba02}
  bba03_restarts_as_often: &same
    kind: varies
    statement: BBA02 and BBA03 restart DCA equally often.
    where: {grid: second}
    within: [problem, n]
    constant: true
    measure: restarts
  bba03_finds_the_same_cut:
    <<: *same
    statement: BBA02 and BBA03 end with the same cut.
    measure: objective
  bba03_finds_the_same_bound:
    <<: *same
    statement: BBA02 and BBA03 end with the same bound.
    measure: bound
  linear_steps_are_cheaper:
    kind: compare
    statement: Algorithm 5.2.1 is cheaper than Algorithm 5.2.2.
    where: {grid: local}
    measure: cpu_seconds
    first: {decomposition: given}
    second: {decomposition: shift}
