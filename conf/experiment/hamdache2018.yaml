name: hamdache2018
title: Linear programs by DCA (Hamdache 2018, chapter 3)
description: >-
  PLDCA and the simplex method on the thesis's three linear programs, step by step.
  The thesis works by hand, and prints no time.
source: hamdache2018

grids:
  steps:
    problem: &HAM1 {family: printed, name: hamdache2018/HAM1}
    decomposition: {name: proximal, rho: [1, 2, 4]}
    start: {name: given, x: [[0, 0], [1, 1], [-1, 0]]}
    solver: &printed {name: pldca, label: pldca (printed test), stationarity: null}
    keep_iterates: true
  rho:
    problem: *HAM1
    decomposition: {name: proximal, rho: {smoke: [1, 16], default: [1, 2, 4, 8, 16, 100, 1000, 4000]}}
    solver: [*printed, pldca]
  methods:
    problem: {family: printed, name: [hamdache2018/HAM1, hamdache2018/HAM2, hamdache2018/HAM3]}
    decomposition: [indicator, proximal]
    solver:
      - pldca
      - simplex
      - {name: simplex, label: two_phase, first: two_phase}
      - {name: simplex, label: big_m, first: big_m}
    keep_iterates: true

tables:
  start_0_0_rho_1: &steps
    title: PLDCA on (3.5) from (0, 0), with rho = 1
    note: y = rho x, z = (y + c)/rho, and the next x is the projection of z. It stops at a step of 0.001.
    published: hamdache2018/dca_start_0_0_rho_1
    keys: [k]
    where: {grid: steps, start.x: "0, 0", rho: 1}
    columns:
      x_1: {value: "iterates[{k}, 0]", units: 0, atol: 1.0e-6}
      x_2: {value: "iterates[{k}, 1]", units: 0, atol: 1.0e-6}
      y_1: {value: "subgradients[{k}, 0]", units: 0, atol: 1.0e-6}
      y_2: {value: "subgradients[{k}, 1]", units: 0, atol: 1.0e-6}
      z_1: {value: "targets[{k}, 0]", units: 0, atol: 1.0e-6}
      z_2: {value: "targets[{k}, 1]", units: 0, atol: 1.0e-6}
      x_next_1: {title: next x_1, value: "successors[{k}, 0]", units: 0, atol: 1.0e-6}
      x_next_2: {title: next x_2, value: "successors[{k}, 1]", units: 0, atol: 1.0e-6}
      passes: {value: iterations, rule: count}
  start_0_0_rho_2:
    <<: *steps
    title: PLDCA on (3.5) from (0, 0), with rho = 2
    published: hamdache2018/dca_start_0_0_rho_2
    where: {grid: steps, start.x: "0, 0", rho: 2}
  start_0_0_rho_4:
    <<: *steps
    title: PLDCA on (3.5) from (0, 0), with rho = 4
    published: hamdache2018/dca_start_0_0_rho_4
    where: {grid: steps, start.x: "0, 0", rho: 4}
    errata:
      - rows: {k: 2}
        columns: [x_next_1]
        corrected: "0.625"
        proof: &projection >-
          (-0.25, 4.5) exceeds -x + y <= 3 by 1.75, so its projection is 0.875 (1, -1) away, at (0.625, 3.625).
          The next row inherits the error.
      - {rows: {k: 2}, columns: [x_next_2], corrected: "3.625", proof: *projection}
      - {rows: {k: 3}, columns: [x_1], corrected: "0.625", proof: *projection}
      - {rows: {k: 3}, columns: [x_2], corrected: "3.625", proof: *projection}
      - {rows: {k: 3}, columns: [y_1], corrected: "2.5", proof: *projection}
      - {rows: {k: 3}, columns: [y_2], corrected: "14.5", proof: *projection}
      - {rows: {k: 3}, columns: [z_1], corrected: "0.375", proof: *projection}
      - {rows: {k: 3}, columns: [z_2], corrected: "5.125", proof: *projection}
      - {rows: {k: 4}, columns: [z_2], corrected: "5.5", proof: "The row's own y gives (16 + 6)/4 = 5.5."}
  start_1_1_rho_1:
    <<: *steps
    title: PLDCA on (3.5) from (1, 1), with rho = 1
    published: hamdache2018/dca_start_1_1_rho_1
    where: {grid: steps, start.x: "1, 1", rho: 1}
    errata:
      - rows: {k: 1}
        columns: [y_1]
        corrected: "1"
        proof: &stale With rho = 1, y is the row's x, (1, 4), and z is (0, 10). The print takes the last z for y.
      - {rows: {k: 1}, columns: [y_2], corrected: "4", proof: *stale}
      - {rows: {k: 1}, columns: [z_1], corrected: "0", proof: *stale}
      - {rows: {k: 1}, columns: [z_2], corrected: "10", proof: *stale}
  start_1_1_rho_2:
    <<: *steps
    title: PLDCA on (3.5) from (1, 1), with rho = 2
    published: hamdache2018/dca_start_1_1_rho_2
    where: {grid: steps, start.x: "1, 1", rho: 2}
  start_m1_0_rho_1:
    <<: *steps
    title: PLDCA on (3.5) from the infeasible (-1, 0), with rho = 1
    published: hamdache2018/dca_start_m1_0_rho_1
    where: {grid: steps, start.x: "-1, 0", rho: 1}
    errata:
      - rows: {k: 1}
        columns: [y_2]
        corrected: "3.5"
        proof: With rho = 1, y is the row's x, (0.5, 3.5); the row's z, 9.5 = 3.5 + 6, agrees.
  tableaux:
    title: The simplex tableaux of (3.5), section 3.5
    note: In a row of reduced costs (delta), b is the objective.
    published: hamdache2018/simplex_tableaux
    keys: [pivots, row]
    hide: [line]
    where: {problem: HAM1, solver: simplex}
    columns:
      x: {value: "tableaux[{pivots}, {line}, 0]", units: 0, atol: 1.0e-6}
      "y": {value: "tableaux[{pivots}, {line}, 1]", units: 0, atol: 1.0e-6}
      e1: {value: "tableaux[{pivots}, {line}, 2]", units: 0, atol: 1.0e-6}
      e2: {value: "tableaux[{pivots}, {line}, 3]", units: 0, atol: 1.0e-6}
      e3: {value: "tableaux[{pivots}, {line}, 4]", units: 0, atol: 1.0e-6}
      rhs: {title: b, value: "tableaux[{pivots}, {line}, 5]", units: 0, atol: 1.0e-6}
      theta: {value: "tableaux[{pivots}, {line}, 6]", units: 0, atol: 1.0e-6}
    errata:
      - rows: {pivots: 2, row: x}
        columns: [e1]
        corrected: "-1"
        proof: The pivot is 1, so this row is the row e3 of the tableau before, whose entry is -1.
      - rows: {pivots: 2, row: delta}
        columns: [e1]
        corrected: "1"
        proof: The pivot adds 5 times the row e3 to the reduced costs, which gives 6 - 5 = 1.
  example_3_1: &example
    title: Example 3.1
    note: The thesis solves it graphically; ours is the simplex method.
    published: hamdache2018/example_3_1
    keys: [problem]
    where: {solver: simplex}
    columns:
      x_1: &x_1 {value: "x[0]", units: 0, atol: 1.0e-6}
      x_2: &x_2 {value: "x[1]", units: 0, atol: 1.0e-6}
      x_3: {value: "x[2]", units: 0, atol: 1.0e-6}
      objective: &objective {rule: maximum, units: 0, atol: 1.0e-6}
  example_3_2:
    <<: *example
    title: Example 3.2
    published: hamdache2018/example_3_2
    columns: {x_1: *x_1, x_2: *x_2, objective: *objective}
  methods:
    title: Every method on every problem
    note: Not in the thesis. An iteration is a subproblem of DCA, or a pivot.
    keys: [problem]
    where: {grid: methods}
    methods:
      plain: {title: plain DCA, where: {decomposition: indicator}}
      pldca: {title: PLDCA, where: {decomposition: proximal}}
      simplex: {where: {solver: simplex}}
      two_phase: {title: two phases, where: {solver: two_phase}}
      big_m: {title: big M, where: {solver: big_m}}
    measures: &measures
      objective: {title: Z}
      iterations: {title: iter.}
  rho:
    title: PLDCA on (3.5) from (0, 0), as rho grows
    note: >-
      Not in the thesis. Steps shrink as 1/rho, so the printed test ends early at a large rho.
      Our default also asks that rho times the step be small.
    keys: [rho]
    where: {grid: rho}
    methods:
      printed: {title: printed test, where: {solver: pldca (printed test)}}
      default: {title: our default, where: {solver: pldca}}
    measures: *measures

figures:
  figure_3_2:
    smoke: null
    default: {kind: polygon, title: "Figure 3.2. From (0, 0), rho = 1", where: {start.x: "0, 0", rho: 1}}
  figure_3_3:
    smoke: null
    default: {kind: polygon, title: "Figure 3.3. From (0, 0), rho = 2", where: {start.x: "0, 0", rho: 2}}
  figure_3_4: {kind: polygon, title: "Figure 3.4. From (0, 0), rho = 4", where: {start.x: "0, 0", rho: 4}}
  figure_3_5:
    smoke: null
    default: {kind: polygon, title: "Figure 3.5. From (1, 1), rho = 1", where: {start.x: "1, 1", rho: 1}}
  figure_3_6:
    smoke: null
    default: {kind: polygon, title: "Figure 3.6. From (1, 1), rho = 2", where: {start.x: "1, 1", rho: 2}}
  figure_3_7:
    smoke: null
    default: {kind: polygon, title: "Figure 3.7. From (-1, 0), rho = 1", where: {start.x: "-1, 0", rho: 1}}
  figure_3_8:
    kind: polygon
    title: Figure 3.8. The graphical solution of example 3.2
    where: {problem: HAM3, solver: simplex}
    path: false
    levels: [2]

claims:
  dca_solves_linear_programs:
    kind: every
    statement: PLDCA solves the linear program from a vertex, an interior point and an infeasible point.
    where: {grid: steps}
    holds: {verified: true}
  passes_grow_with_rho:
    kind: compare
    statement: The number of iterations grows with rho.
    where: {grid: steps}
    pair_by: [start]
    measure: iterations
    first: {rho: 1}
    second: [{rho: 2}, {rho: 4}]
  start_matters:
    kind: varies
    statement: The speed of convergence depends on the start.
    where: {grid: steps}
    measure: iterations
    within: [rho]
  step_test_proves_optimality:
    kind: every
    statement: When the step is below 0.001, the point is optimal.
    where: {solver: pldca (printed test)}
    holds: {verified: true}
