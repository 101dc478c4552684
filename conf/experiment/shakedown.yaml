name: shakedown
title: Limit and shakedown analysis of structures (Akoa 2005, chapter 8 and appendix B)
description: >-
  IPDCA and NIPA on finite-element models of up to 192,001 variables, beside Ipopt and Clarabel. The thesis's
  structures are lost, so P1 to P5 are meshes of a plate with a hole that have the printed numbers of variables.
source: akoa2005
time_limit: 600
memory_limit: 4000

grids:
  # As in the thesis, two of the methods stop at P3.
  all_sizes:
    problem:
      - &P1 {family: shakedown, label: P1, elements: 4}
      - &P2 {smoke: null, default: {family: shakedown, label: P2, elements: 72}}
      - &P3 {smoke: null, default: {family: shakedown, label: P3, elements: 800}}
      - {smoke: null, default: {family: shakedown, label: P4, elements: 1200}}
      - {default: null, full: {family: shakedown, label: P5, elements: 4000}}
    solver: [ipdca, clarabel]
  first_three:
    problem: [*P1, *P2, *P3]
    solver: [nipa, ipopt]
  as_printed:
    problem: [*P1, *P2]
    formulation: {name: pm, label: pm_unscaled, scale_load: false}
    decomposition: {name: shift, label: shift, margin: 0.001}
    solver: {name: ipdca, label: ipdca_printed, tolerance: 1.0e-4, max_iterations: {smoke: 30, default: 300}}
  formulations:
    problem: {family: shakedown, analysis: [limit, shakedown], elements: {smoke: 4, default: 72}}
    formulation: [pm, total_stress, m, p]
    solver: ipdca
  known:
    problem:
      family: shakedown
      structure: [plate, tube]
      analysis: [limit, shakedown]
      elements: {smoke: 8, default: 288}
    solver: ipdca
    keep_iterates: true
  domains:
    problem:
      family: shakedown
      analysis: [limit, shakedown]
      elements: {smoke: 4, default: 72, full: 128}
      angle: {smoke: [0, 45, 90], default: [0, 7.5, 15, 22.5, 30, 37.5, 45, 52.5, 60, 67.5, 75, 82.5, 90]}
    solver: ipdca

tables:
  table_8_1: &table
    title: Table 8.1. IPDCA, NIPA and their peers on the reduced form (PM)
    note: >-
      Limit analyses of a stand-in, the plate with a hole. Ours are solved to 1e-8, and IPDCA has the adaptive
      shift; the thesis stopped at 1e-4 and used a constant shift, which has a table of its own below.
    published: akoa2005/table_8_1
    where: &sizes {grid: [all_sizes, first_three]}
    methods:
      lancelot: {title: LANCELOT, value: null, incomparable: LANCELOT is not available; Ipopt stands beside it}
      nipa: {title: NIPA, where: {solver: nipa}}
      ipdca: {title: IPDCA, where: {solver: ipdca}}
      ipopt: {title: Ipopt, where: {solver: ipopt}}
      clarabel: {title: Clarabel, where: {solver: clarabel}}
    measures:
      iterations: {title: iter., incomparable: &lost the thesis's structure is lost; ours is another of its size}
      objective: {title: load factor, format: .6f, incomparable: *lost}
      time_s: {title: seconds, value: seconds, format: .3g, incomparable: timed on an IBM 1600 of 2005}
    columns:
      m: {where: {solver: ipdca}, needs_verified: false, incomparable: the thesis's mesh and supports are lost}
  table_b_1:
    <<: *table
    title: Table B.1. Table 8.1 as appendix B prints it again
    published: akoa2005/table_b_1
  printed_settings:
    title: IPDCA with the thesis's settings
    note: >-
      The constant shift 1e-3, the tolerance 1e-4 and the load factor unscaled, beside the defaults. The gap is
      the verifier's, between the load factor and the upper bound (8.23).
    where: {grid: [as_printed, all_sizes], problem: [P1, P2]}
    methods:
      printed: {title: as printed, where: {solver: ipdca_printed}, needs_verified: false}
      default: {title: default, where: {solver: ipdca}}
    measures:
      iterations: {title: iter.}
      status: {}
      objective: {title: load factor, format: .6f}
      residual: {title: gap, format: .1e}
      verified: {}
  formulations:
    title: IPDCA on the four formulations
    where: {grid: formulations, solver: ipdca}
    methods:
      pm: {title: (PM), where: {formulation: pm}}
      total_stress: {title: Remark 8.4.1, where: {formulation: total_stress}}
      m: {title: (M), where: {formulation: m}}
      p: {title: (P), where: {formulation: p}}
    measures:
      iterations: {title: iter.}
      objective: {title: load factor, format: .6f}
      seconds: {format: .3g}
  bounds:
    title: Load factors between their bounds
    note: >-
      The tube's radii are as 1 to 2, so its exact limit load is (2 / sqrt 3) ln 2 = 0.800377. In a shakedown
      analysis the load varies between zero and its peak.
    where: {grid: known, solver: ipdca}
    columns:
      elastic_factor: {title: first yield, format: .6f}
      objective: {title: load factor, format: .6f}
      bound: {title: dual bound, format: .6f}
      alternating_factor: {title: alternating plasticity, format: .6f}
      iterations: {title: iter.}

figures:
  figure_8_2:
    kind: lines
    title: Figure 8.2. Time against the number of variables
    note: Ipopt and Clarabel take the place of LANCELOT.
    where: *sizes
    by: [solver]
    x: n
    y: [seconds, iterations]
    log: xy
    needs_verified: false
    labels: {n: variables}
  yielding:
    kind: yielding
    title: How near each point is to yield
    note: >-
      A quarter of the plate, pulled along x, and of the tube. In a shakedown analysis the colour is the worst over
      the load's range. Stresses are unique only where the material flows; elsewhere these are one choice of many.
    where: {grid: known, solver: ipdca, problem: [plate-limit, plate-shakedown, tube-limit]}
  load_domains:
    kind: load_domains
    title: The plate's elastic, shakedown and limit domains under two loads
    where: {grid: domains}

claims:
  ipdca_solves_every_size:
    kind: every
    statement: IPDCA solves the problem at every size.
    where: {grid: all_sizes, solver: ipdca}
    holds: {verified: true}
  ipdca_is_fastest:
    kind: compare
    statement: IPDCA is faster than NIPA and than a general nonlinear solver (LANCELOT there, Ipopt here).
    where: *sizes
    measure: seconds
    first: {solver: ipdca}
    second: [{solver: nipa}, {solver: ipopt}]
  ipdca_finds_a_higher_load:
    kind: compare
    statement: IPDCA returns a higher load factor than the other two methods.
    where: *sizes
    measure: objective
    higher: true
    test: wins
    ties: fail
    first: {solver: ipdca}
    second: [{solver: nipa}, {solver: ipopt}]
  nipa_takes_fewer_iterations:
    kind: compare
    statement: NIPA takes fewer iterations than IPDCA.
    where: *sizes
    measure: iterations
    first: {solver: nipa}
    second: {solver: ipdca}
  reduced_form_is_easier:
    kind: compare
    statement: (PM) is quicker to solve than (P).
    where: {grid: formulations}
    measure: seconds
    first: {formulation: pm}
    second: {formulation: p}
  sparser_hessian_pays:
    kind: compare
    statement: With its sparser Hessian, (PM) is quicker to solve than the form of Remark 8.4.1.
    where: {grid: formulations}
    measure: seconds
    first: {formulation: pm}
    second: {formulation: total_stress}
  no_duality_gap:
    kind: every
    statement: The dual (8.23) bounds the load factor, and meets it at the solution.
    where: {grid: [all_sizes, known], solver: ipdca}
    holds: {residual: {at_most: 1.0e-6}}
  tube_meets_its_closed_form:
    kind: every
    source: dcbench
    statement: The tube's limit load is within 1% of (2 / sqrt 3) ln 2.
    where: {grid: known, problem: tube-limit}
    holds: {verified: true, objective: {at_least: 0.79238, at_most: 0.80838}}
  plate_fails_at_its_ligament:
    kind: every
    source: dcbench
    statement: The plate's limit load is within 0.01 of 0.8, the share of its width that the hole leaves.
    where: {grid: known, problem: plate-limit}
    holds: {verified: true, objective: {at_least: 0.79, at_most: 0.81}}
  plate_alternates:
    kind: every
    source: dcbench
    statement: The plate's shakedown factor is within 1% of the limit that alternating plasticity sets.
    where: {grid: known, problem: plate-shakedown}
    holds: {verified: true, alternating_share: {at_least: 0.99, at_most: 1.01}}
