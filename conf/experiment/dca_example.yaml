name: dca_example
title: How the start and the decomposition steer DCA (Akoa 2005, chapter 1)
description: DCA on problem (T), a concave quadratic whose four local minima are the corners of the unit square.
source: akoa2005

grids:
  starts:
    problem: &T {family: printed, name: akoa2005/T}
    decomposition: shift
    start:
      name: given
      x: [[0.75, 0.25], [0.32, 0.25], [0.24, 0.25], [0.24, 0.27], [0.24, 0.31], [0.24, 0.32], [0.25, 0.75]]
    solver: &dca {name: dca, label: dca, stationarity: null} # the printed stopping test
    keep_iterates: true
  margins:
    problem: *T
    decomposition: {name: shift, margin: [0.001, 0.01, 0.1, 1, 10, 20, 25, 30]}
    start: {name: given, x: [[0.32, 0.25], [0.24, 0.25]]}
    solver: *dca
  basins:
    problem: *T
    decomposition: [shift, projection, spectral, diagonal]
    start:
      name: given
      label: lattice
      x: {lattice: {smoke: [[0.1, 0.9, 4], [0.1, 0.9, 4]], default: [[0.02, 0.98, 25], [0.02, 0.98, 25]]}}
    solver: dca

tables:
  table_1_1:
    title: Table 1.1. The start decides the minimum
    published: akoa2005/table_1_1
    keys: [x0, y0]
    hide: [bold]
    match: {start.x: "{x0}, {y0}"}
    where: {grid: starts, solver: dca}
    columns: &columns
      iterations: {rule: count}
      objective: {rule: minimum, format: .3f}
      x_final: {title: x, value: "x[0]", format: .2f}
      y_final: {title: y, value: "x[1]", format: .2f}
    errata:
      - &at_1_0
        rows: {objective: -24.20}
        columns: [objective]
        corrected: "-24.155"
        proof: At (1, 0) the printed objective is -83.75/2 + 17.72 = -24.155, not -24.20.
      - rows: {objective: -8.92}
        columns: [objective]
        corrected: "-8.90"
        proof: At (0, 1) the printed objective is -48.24/2 + 15.22 = -8.90, not -8.92.
    remarks:
      - rows: {x0: 0.24, y0: 0.25}
        reason: With exact subproblems this start, next to the border of two basins, leads to (1, 0).
  table_1_2:
    title: Table 1.2. A larger shift, from (0.32, 0.25)
    note: The shift is xi less the least eigenvalue, -99.4374.
    published: akoa2005/table_1_2
    keys: [xi]
    match: {decomposition.margin: "{xi}"}
    where: {grid: margins, solver: dca, start.x: "0.32, 0.25"}
    columns: *columns
    errata:
      - *at_1_0
      - rows: {xi: 0.1}
        columns: [x_final]
        corrected: "1.00"
        proof: The row's own objective, -24.20, belongs to (1, 0); at (0, 0) the objective is 0.
    remarks:
      - rows: {xi: [20, 25, 30]}
        reason: From the stated start every shift leads to (1, 0); the printed switch appears from (0.24, 0.25).
  other_start:
    title: The shifts of Table 1.2, from (0.24, 0.25)
    note: Not in the thesis. This start shows the switch to (0, 0) that Table 1.2 prints.
    keys: [decomposition.margin]
    where: {grid: margins, solver: dca, start.x: "0.24, 0.25"}
    columns: *columns

figures:
  figure_1_3:
    kind: surface
    title: Figure 1.3. The objective of (T)
    where: &one_run {grid: starts, start.x: "0.32, 0.25"}
  figure_1_4:
    kind: surface
    title: Figure 1.4. The convex function that DCA minimises at (0.32, 0.25)
    where: *one_run
    majorant: true
  basins:
    kind: basins
    title: Which start leads to which minimum, under each decomposition
    where: {grid: basins}
    by: [decomposition]

claims:
  start_matters:
    kind: compare
    statement: The minimum that DCA finds depends on the start.
    where: {grid: starts}
    measure: objective
    test: wins
    first: {start.x: "0.75, 0.25"}
    second: {start.x: "0.25, 0.75"}
  large_shift_is_worse:
    kind: compare
    statement: From (0.32, 0.25), too large a shift leads to a worse minimum.
    where: {grid: margins, start.x: "0.32, 0.25"}
    measure: objective
    test: wins
    ties: fail
    first: {decomposition.margin: 0.001}
    second: {decomposition.margin: 30}
