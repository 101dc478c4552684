name: cute_nlp
title: NIPA and IPDCA on nonlinear programs (Akoa 2005, chapter 2)
description: >-
  The Wächter-Biegler example, 68 Hock-Schittkowski problems, 24 CUTE problems and OPTCNTRL against its size.
  Every run starts from the problem's standard point, and each solver has one set of options throughout.
source: akoa2005
time_limit: 120

grids:
  example:
    problem: waechter_biegler
    solver:
      - {name: nipa, label: nipa, dual: 0.5} # the printed first multipliers
      - {name: nipa, label: nipa with the printed filter, dual: 0.5, filter: printed}
    keep_iterates: true
  example_interior:
    problem: waechter_biegler
    solver: [ipdca, {name: ipdca, label: ipdca with the printed rules, rules: printed}, ipopt]
  hock_schittkowski: &main
    problem: {smoke: {family: cutest, name: [HS6, HS15, HS35]}, default: {set: akoa2005/hock_schittkowski}}
    decomposition: [shift, adaptive]
    solver:
      - nipa
      - ipdca
      - &ipopt {name: ipopt, label: ipopt, mu_strategy: monotone}
      - {name: ipopt, label: ipopt adaptive, mu_strategy: adaptive}
  cute:
    <<: *main
    problem: {smoke: {family: cutest, name: MARATOS, label: maratos}, default: {set: akoa2005/cute_nonlinear}}
  printed_rules:
    problem: {smoke: null, default: [{set: akoa2005/hock_schittkowski}, {set: akoa2005/cute_nonlinear}]}
    solver:
      - {name: nipa, label: nipa with the printed filter, filter: printed}
      - {name: nipa, label: nipa with split free variables, free: split}
      - {name: ipdca, label: ipdca with the printed rules, rules: printed}
      - {name: ipdca, label: ipdca with A.2.1, regularisation: slacks}
      - {name: ipdca, label: ipdca with A.2.2, regularisation: constant}
  control:
    problem:
      family: optcntrl
      steps: {smoke: [10, 20], default: [10, 30, 100, 300, 1000], full: [10, 30, 100, 300, 1000, 3000, 10000]}
      weight: [0, 1000, 1000000]
    solver: {smoke: nipa, default: [nipa, ipdca, *ipopt]}

tables:
  table_2_1:
    title: Table 2.1. NIPA on the Wächter-Biegler example
    note: The print gives the start twice. Step is our iterate, and -1 our last.
    published: akoa2005/table_2_1
    keys: [iteration]
    inputs: [step]
    match: {}
    where: {grid: example, solver: nipa}
    columns:
      objective: &iterate {value: "iterates[{step}, 0]", format: .3g, atol: 1.0e-6}
      omega_1: {<<: *iterate, value: "iterates[{step}, 1]"}
      omega_2: {<<: *iterate, value: "iterates[{step}, 2]"}
      lambda_1: {<<: *iterate, value: "dual_path[{step}, 0]"}
      lambda_2: {<<: *iterate, value: "dual_path[{step}, 1]"}
    incomparable:
      - rows: {iteration: [3, 4, 5, 6, 7, 8, 9, 10, 11, 12]}
        reason: The path depends on varrho, gamma and eta, whose values the thesis does not give.
  table_2_2: &table
    title: Table 2.2. Hock-Schittkowski problems
    note: >-
      The printed columns are NIPA's. Ipopt has its monotone barrier strategy, which verifies more of these
      problems than the adaptive one: see the summary. NIPA's count is to the printed tolerance, 1e-6; the
      others are to the end of the run. The KKT residual is the verifier's.
    published: akoa2005/table_2_2
    keys: [hs_number]
    inputs: [n, m]
    match: {problem: "HS{hs_number}"}
    where: {grid: hock_schittkowski}
    columns:
      iterations: {group: NIPA, title: iter., value: iterations_to_1e6, where: &nipa {solver: nipa}, rule: count}
      objective: {group: NIPA, where: *nipa, rule: minimum, atol: 1.0e-6, format: .4g}
      kkt_residual: {group: NIPA, title: KKT, value: residual, where: *nipa, rule: zero, format: .0e}
      shift_iterations: &count
        {group: "IPDCA, shift", title: iter., value: iterations, where: &shift {solver: ipdca, decomposition: shift}}
      shift_objective: &value {group: "IPDCA, shift", title: objective, value: objective, where: *shift, format: .4g}
      adaptive_iterations:
        {<<: *count, group: "IPDCA, adaptive", where: &adaptive {solver: ipdca, decomposition: adaptive}}
      adaptive_objective: {<<: *value, group: "IPDCA, adaptive", where: *adaptive}
      ipopt_iterations: {<<: *count, group: Ipopt, where: {solver: ipopt}}
      ipopt_objective: {<<: *value, group: Ipopt, where: {solver: ipopt}}
    errata:
      - rows: {hs_number: 13}
        columns: [objective]
        corrected: "1.00"
        proof: The constraints force x1 <= 1, so the objective (x1 - 2)^2 + x2^2 is at least 1.
      - rows: {hs_number: 15}
        columns: [objective]
        corrected: "306.5"
        proof: With x1 x2 >= 1 and x1 <= 0.5, |x2 - x1^2| is at least 1.75, so the objective exceeds 306.
      - rows: {hs_number: 17}
        columns: [objective]
        corrected: "1.00"
        proof: With x1 <= 0.5, the term (1 - x1)^2 alone is at least 0.25.
      - rows: {hs_number: 19}
        columns: [objective]
        corrected: "-6.96e3"
        proof: The constraints force x1 <= 15.1 and x2 <= 10.9, so (x1 - 10)^3 + (x2 - 20)^3 is below -600.
      - rows: {hs_number: 20}
        columns: [objective]
        corrected: "40.2"
        proof: With |x1| <= 0.5 and x1^2 + x2^2 >= 1, the term 100 (x2 - x1^2)^2 alone exceeds 37.
      - &convex
        rows: {hs_number: 43}
        columns: [objective]
        corrected: "-44.0"
        proof: The problem is convex, so every KKT point has the objective of our verified one.
      - {<<: *convex, rows: {hs_number: 51}, corrected: "0.00"}
      - {<<: *convex, rows: {hs_number: 52}, corrected: "5.33"}
      - {<<: *convex, rows: {hs_number: 53}, corrected: "4.09"}
      - {<<: *convex, rows: {hs_number: 76}, corrected: "-4.68"}
      - rows: {hs_number: 57}
        columns: [iterations, objective, kkt_residual]
        proof: The row repeats that of HS53, with n = 5 and m = 3; HS57 has two variables and one constraint.
    remarks:
      - &counts
        columns: [iterations]
        reason: The count depends on varrho and eta, whose values the thesis does not give.
      - rows: {hs_number: [16, 44, 55]}
        columns: [objective]
        reason: It is another local solution.
      - rows: {hs_number: 24}
        columns: [objective]
        reason: NIPA ends on the edge x2 = 0, where the gradient of a multiple of x2^3 vanishes.
      - rows: {hs_number: 25}
        columns: [objective]
        reason: The objective is flat around the start, to within the tolerance.
      - rows: {hs_number: [37, 56, 78]}
        columns: [objective]
        reason: The print is a stationary point at which a factor of the objective vanishes.
    incomparable:
      - rows: {hs_number: 27}
        columns: [objective]
        reason: The print is 100 times the optimum, so its objective was scaled otherwise.
  table_2_3:
    <<: *table
    title: Table 2.3. CUTE problems
    published: akoa2005/table_2_3
    keys: [problem]
    match: {problem: "{problem}"}
    where: {grid: cute}
    incomparable: []
    errata:
      - &floor
        rows: {problem: [optcntrl3, optcntrl6]}
        columns: [objective]
        proof: The printed model forces x_0 = x_1 = 10, so its objective is at least 100.
      - {<<: *floor, rows: {problem: optcntrl1}, corrected: "100.0"}
    remarks:
      - *counts
      - rows: {problem: bt7}
        columns: [objective]
        reason: It is another local solution.
  summary:
    kind: summary
    title: Methods compared on the problems of Tables 2.2 and 2.3
    where: {grid: [hock_schittkowski, cute, printed_rules]}
    by: [solver, decomposition]
  example:
    title: How each method ends on the Wächter-Biegler example
    keys: [solver]
    where: {grid: [example, example_interior]}
    columns:
      status: {needs_verified: false}
      iterations: {needs_verified: false}
      x: {value: "x[0]", format: .4f, needs_verified: false}
      verified: {needs_verified: false}

figures:
  figure_2_2:
    kind: history
    title: Figure 2.2. The slacks of the Wächter-Biegler example
    note: They pass below zero, which no interior method allows.
    where: {grid: example}
    series: {ω₁: ["iterates[1]"], ω₂: ["iterates[2]"]}
    y: slack
  figure_2_3:
    kind: history
    title: Figure 2.3. Complementarity in the Wächter-Biegler example
    where: {grid: example}
    series: {ω₁λ₁: ["iterates[1]", "dual_path[0]"], ω₂λ₂: ["iterates[2]", "dual_path[1]"]}
    y: slack times multiplier
    linear_within: 1
  figure_2_4:
    kind: lines
    title: Figure 2.4. NIPA's time on OPTCNTRL against its size
    where: {grid: control, solver: nipa}
    by: [problem]
    x: n
    y: [seconds, iterations]
    log: xy
    labels: {n: "variables, 3p + 2"}
  control_by_solver:
    kind: lines
    title: OPTCNTRL, the median over the three weights
    where: {grid: control}
    by: [solver]
    x: n
    y: seconds
    log: xy
    labels: {n: "variables, 3p + 2"}
  profile_iterations:
    kind: profile
    title: Performance profile of the iterations on Tables 2.2 and 2.3
    where: {grid: [hock_schittkowski, cute]}
    by: [solver, decomposition]
    measure: iterations

claims:
  nipa_solves_the_example:
    kind: every
    statement: NIPA solves the Wächter-Biegler example (here with our safeguarded filter).
    where: {grid: example, solver: nipa}
    holds: {verified: true}
  the_printed_filter_solves_the_example:
    kind: every
    statement: It does so with the filter (2.15), in thirteen iterations.
    where: {grid: example, solver: nipa with the printed filter}
    holds: {verified: true, iterations: {at_most: 13}}
  interior_methods_stall:
    kind: every
    statement: A line-search interior method with no restoration phase fails on that example.
    where: {grid: example_interior, solver: ipdca with the printed rules}
    holds: {verified: false}
  nipa_solves_the_collections:
    kind: every
    statement: NIPA solves every problem of Tables 2.2 and 2.3 (here with our safeguarded filter).
    where: {grid: [hock_schittkowski, cute], solver: nipa}
    holds: {verified: true}
  zero_weight_is_slowest:
    kind: compare
    statement: OPTCNTRL takes longer with the weight 0 than with the two others.
    where: {grid: control, solver: nipa}
    pair_by: [n]
    measure: seconds
    higher: true
    first: {problem.weight: 0}
    second: [{problem.weight: 1000}, {problem.weight: 1000000}]
  longer_steps:
    kind: compare
    statement: Free to leave the interior, NIPA needs fewer iterations than an interior method.
    where: {grid: [hock_schittkowski, cute]}
    measure: iterations
    first: *nipa
    second: [*adaptive, {solver: ipopt}]
