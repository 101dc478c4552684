name: anzi2009
title: Linear bilevel programs by exact penalty and DCA (Anzi 2009)
description: >-
  Penalty DCA and PBLP on the thesis's fourteen problems, graded by an exact method. P7 and P14 were run on other
  data than printed; the tables use P7_run and P14_run. A point is verified when it is feasible and the follower
  cannot gain by another reply.
source: anzi2009
time_limit: 60

grids:
  exact:
    problem:
      smoke: {family: printed, name: anzi2009/P6}
      default: [{set: anzi2009/as_run}, {family: printed, name: [anzi2009/P7, anzi2009/P14]}]
    solver: [bilevel_bb, penalty_sweep]
  dca:
    problem: {smoke: {family: printed, name: anzi2009/P6}, default: {set: anzi2009/as_run}}
    solver: # every setting of Table 1.1
      - {name: penalty_dca, label: penalty_dca, penalty: [0.01, 0.1], step: 0.01}
      - {name: penalty_dca, label: penalty_dca, penalty: [0.1, 0.5, 1], step: 0.1}
      - {name: penalty_dca, label: penalty_dca, penalty: [0.5, 1], step: 0.5}
      - {name: penalty_dca, label: penalty_dca, penalty: [1, 5], step: 1}
      - {name: penalty_dca, label: penalty_dca, penalty: [5, 10, 15, 20], step: 5}
  gamma:
    problem: {smoke: null, default: {set: anzi2009/as_run}}
    solver:
      - {name: penalty_dca, label: gamma, penalty: [1, 5], step: 1, gamma: [0, 0.5, 1]}
  pblp_P1:
    problem: {smoke: null, default: {family: printed, name: anzi2009/P1}}
    start:
      - {name: multipliers, label: s1, s: [0, 0, 0, 2, 3, 1, 0, 0]}
      - {name: multipliers, label: s2, s: [0, 0, 6, 0, 0, 0, 1, 3]}
      - {name: multipliers, label: s3, s: [0, 0, 3, 0, 1.5, 0, 0, 1]}
    solver: &pblp
      - {name: pblp_tabulated, label: pblp_tabulated, penalty: 1, step: [0.1, 1]}
      - {name: pblp_tabulated, label: pblp_tabulated, penalty: 5, step: 1}
      - {name: pblp_tabulated, label: pblp_tabulated, penalty: [10, 20], step: 5}
      - {name: pblp, label: pblp, penalty: 1, step: [0.1, 1]}
      - {name: pblp, label: pblp, penalty: 5, step: 1}
      - {name: pblp, label: pblp, penalty: [10, 20], step: 5}
  pblp_P2:
    problem: {smoke: null, default: {family: printed, name: anzi2009/P2}}
    start:
      - {name: multipliers, label: s1, s: [0, 0, 0, 0, 3, 0, 0]}
      - {name: multipliers, label: s2, s: [0, 0, 1.5, 0, 0, 0, 0]} # printed without the last zero
      - {name: multipliers, label: s3, s: [0, 0, 0, 0, 3, 0, 0]}
    solver: *pblp
  pblp_P4:
    problem: {smoke: null, default: {family: printed, name: anzi2009/P4}}
    start:
      - {name: multipliers, label: s1, s: [0, 1, 0, 0, 0]}
      - {name: multipliers, label: s2, s: [0, 0, 0.333333333333, 0, 0]}
    solver: *pblp
  pblp_P5:
    problem: {smoke: null, default: {family: printed, name: anzi2009/P5}}
    start:
      - {name: multipliers, label: s1, s: [0, 0, 0, 0, 0.25, 0]}
      - {name: multipliers, label: s2, s: [0, 0, 0, 0.5, 0, 0]}
    solver: *pblp
  pblp_P6:
    problem: {smoke: null, default: {family: printed, name: anzi2009/P6}}
    start:
      - {name: multipliers, label: s1, s: [0, 1, 0, 0, 0, 1, 0]}
      - {name: multipliers, label: s2, s: [0, 0, 0, 0, 0, 0.5, 0.5]}
      - {name: multipliers, label: s3, s: [0, 0, 0, 0.5, 0, 0, 0.5]}
    solver: *pblp
  pblp_P7_run:
    problem: {smoke: null, default: {family: printed, name: anzi2009/P7_run}}
    start:
      - {name: multipliers, label: s1, s: [0, 3, 0, 0, 2, 0, 0, 0.5]}
      - {name: multipliers, label: s2, s: [0, 0, 2, 1, 0, 0, 2, 0]}
      - {name: multipliers, label: s3, s: [0, 0, 0, 0.2, 0, 2.4, 2, 0.4]}
    solver: *pblp
  pblp_P8:
    problem: {smoke: null, default: {family: printed, name: anzi2009/P8}}
    start:
      - {name: multipliers, label: s1, s: [0, 1, 0, 0, 0, 0]}
      - {name: multipliers, label: s2, s: [0, 0, 1, 0, 0, 0]}
      - {name: multipliers, label: s3, s: [0, 0, 0, 0, 0, 0.5]}
    solver: *pblp
  pblp_P10:
    problem: {smoke: null, default: {family: printed, name: anzi2009/P10}}
    start:
      - {name: multipliers, label: s1, s: [0, 1, 0, 0, 0]}
      - {name: multipliers, label: s2, s: [0, 0, 0, 0, 0.333333333333]} # the printed start is outside S
    solver: *pblp
  pblp_P11:
    problem: {smoke: null, default: {family: printed, name: anzi2009/P11}}
    start:
      - {name: multipliers, label: s1, s: [0, 0, 0, 1, 0]}
      - {name: multipliers, label: s2, s: [0, 0, 1, 0, 0]}
      - {name: multipliers, label: s3, s: [0, 1, 0, 0, 0]}
    solver: *pblp
  pblp_P12:
    problem: {family: printed, name: anzi2009/P12}
    start:
      - {name: multipliers, label: s1, s: [0, 0, 0, 0, 0.25, 0]}
      - {name: multipliers, label: s2, s: [0, 0, 0, 0.5, 0, 0]}
    solver: *pblp
  pblp_P14_run:
    problem: {smoke: null, default: {family: printed, name: anzi2009/P14_run}}
    start:
      - {name: multipliers, label: s1, s: [0, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 1.5, 0, 0, 2, 0]}
    solver: *pblp
  examples:
    problem: {family: printed, name: [anzi2009/P8, anzi2009/E1_2, anzi2009/E1_3, anzi2009/E1_4]}
    solver: [bilevel_bb, penalty_dca]
    keep_iterates: true
  chapter_3:
    problem: &E3_3 {family: printed, name: anzi2009/E3_3}
    solver:
      - {name: dca, label: direct}
      - {name: penalty, label: quadratic_penalty}
      - {name: penalty, label: l1_penalty, method: exact, weight: 2.5, max_iterations: 1}
  weights:
    problem: *E3_3
    solver: {name: penalty, method: [exterior, exact], weight: [1, 3, 10, 100], max_iterations: 1}
  random:
    problem: {family: random_bilevel, n_leader: {smoke: 6, default: 50}, n_follower: {smoke: 6, default: 50}}
    seed: {smoke: 0, default: {range: 5}, full: {range: 10}}
    solver: {smoke: [bilevel_bb, pblp], default: [bilevel_bb, scip, penalty_sweep, pblp]}

tables:
  table_1_1:
    title: Table 1.1. Penalty DCA
    note: >-
      The point is z = (x, y). A dash of the thesis is solved = 0; ours means no stop within 200 iterations.
      The thesis cuts values off after two decimals, so they are held to 0.01.
    published: anzi2009/table_1_1_dca
    keys: [problem, k, lambda]
    hide: [data]
    match: {problem: "{data}", solver.penalty: "{k}", solver.step: "{lambda}"}
    where: {grid: dca}
    columns: &columns
      solved: {value: passed_test, rule: maximum, needs_verified: false}
      leader_value: {title: F, value: objective, rule: maximum, <<: &truncated {units: 0, atol: 0.01, format: .4g}}
      follower_value: {title: f, value: follower_objective, <<: *truncated}
      iterations: {title: iter., rule: count}
      time_s: {title: seconds, value: seconds, format: .2g, incomparable: timed in MATLAB on an unnamed machine}
      z1: {value: "x[0]", <<: *truncated}
      z2: {value: "x[1]", <<: *truncated}
      z3: {value: "x[2]", <<: *truncated}
      z4: {value: "x[3]", <<: *truncated}
      z5: {value: "x[4]", <<: *truncated}
      z6: {value: "x[5]", <<: *truncated}
      z7: {value: "x[6]", <<: *truncated}
      z8: {value: "x[7]", <<: *truncated}
      z9: {value: "x[8]", <<: *truncated}
    errata:
      - rows: {problem: P3, solved: 1}
        columns: [solved, leader_value, follower_value, z1, z2, z3, z4, z5]
        proof: >-
          The printed point is not bilevel feasible: at x = (0, 0.78) the follower gains 0.27 by playing
          (0, 0.52, 0.08). The true maximum is 18.4.
      - rows: {problem: P14, k: 10}
        columns: [z6]
        corrected: "3.28"
        proof: With x6 = 3.92 the third row is 17.04, above its limit of 15; 3.28 gives the printed F.
    remarks:
      - rows: {problem: P1}
        reason: >-
          Our iterates stay at the optimum without complementarity, F = 58, until k is near 195, so the count is
          about 195/lambda. The printed counts imply that the thesis's leave it by k = 15.
      - rows: {problem: P2}
        reason: The first iterate is the optimum, but the next is no best reply, and 200 steps of k do not move it.
      - rows: {problem: P3}
        reason: Ours ends at a bilevel-feasible point, with F = 5.47; the printed run stops at an infeasible one.
      - rows: {problem: [P9, P13]}
        reason: From our start DCA stays at a vertex that is not complementary, however large k becomes.
      - rows: {problem: [P4, P6]}
        reason: >-
          The start and the LPs have tied vertices, and the thesis does not say which it takes. Ours lead to
          another bilevel-feasible point, or to the same one in another count.
  table_1_2:
    title: Table 1.2. PBLP with its multipliers frozen
    note: >-
      The stated algorithm updates s, and does not give this table. The thesis prints no setting for a start that
      fails; we use k = lambda = 1. From those starts s'z never reaches zero, although the last point is a best reply.
    published: anzi2009/table_1_2_pblp
    keys: [problem, start, k, lambda]
    hide: [data, s0, run_k, run_lambda]
    match: {problem: "{data}", start: "s{start}", solver.penalty: "{run_k}", solver.step: "{run_lambda}"}
    where: {solver: pblp_tabulated}
    columns: *columns
    errata:
      - rows: {problem: P1, start: 2}
        columns: [leader_value]
        corrected: "29.2"
        proof: The row's own point gives 4 (0.9) + 40 (0.6) + 4 (0.4) = 29.2.
      - rows: {problem: P5, start: 1}
        columns: [leader_value]
        corrected: "-52.33"
        proof: The row's own point gives -92/3 - 5 (13/3) = -52.33.
      - rows: {problem: P2, start: 1}
        columns: [solved]
        corrected: "1"
        proof: The same start is printed again as the third of P2, where every setting solves the problem.
    remarks:
      - rows: {problem: P2, start: 2}
        reason: The first LP is the same for lambda = 0.1, where the thesis too needs a second iteration.
  pblp_as_stated:
    title: PBLP as stated, beside the frozen form of Table 1.2
    note: Not in the thesis. Each row gathers the five settings of k and lambda.
    keys: [problem, start]
    where: {solver: [pblp, pblp_tabulated], family: printed}
    methods:
      stated: {title: as stated, where: {solver: pblp}}
      frozen: {where: {solver: pblp_tabulated}}
    measures:
      solved: {value: passed_test, aggregate: sum, needs_verified: false}
      worst: {title: least F, value: objective, aggregate: min}
      best: {title: greatest F, value: objective, aggregate: max}
      iterations: {title: most iter., aggregate: max}
  optima:
    title: The true optima, and the best that the local methods find
    note: Not in the thesis. Penalty DCA has every setting of Table 1.1, and PBLP every start of Table 1.2.
    keys: [problem]
    where: {family: printed, problem: {starts: P}, verified: true}
    columns:
      optimum: {value: objective, where: {solver: bilevel_bb}}
      nodes: {where: {solver: bilevel_bb}}
      dca: {title: penalty DCA, value: objective, aggregate: max, where: {grid: dca}}
      sweep: {value: objective, where: {solver: penalty_sweep}}
      pblp: {title: PBLP, value: objective, aggregate: max, where: {solver: pblp}}
  example_1_1:
    title: Example 1.1. The pieces of the follower's reply
    published: anzi2009/example_1_1
    keys: [reaction_y]
    hide: [piece]
    where: {grid: examples, problem: P8, solver: bilevel_bb}
    columns:
      x_min: {value: "replies[{piece}, 0, 0]", <<: &exact {units: 0, atol: 1.0e-6}}
      y_at_x_min: {value: "replies[{piece}, 0, 1]"}
      x_max: {value: "replies[{piece}, 1, 0]", <<: *exact}
      y_at_x_max: {value: "replies[{piece}, 1, 1]"}
  example_1_2: &example
    title: Example 1.2
    published: anzi2009/example_1_2
    keys: [problem]
    where: {grid: examples, solver: bilevel_bb}
    columns: &point
      x: {value: "x[0]", <<: *exact}
      "y": {value: "x[1]", <<: *exact}
  example_1_3: {<<: *example, title: Example 1.3, published: anzi2009/example_1_3}
  example_1_4:
    <<: *example
    title: Example 1.4
    published: anzi2009/example_1_4
    inputs: [inducible_region]
    columns:
      status: {needs_verified: false}
      feasible: {value: verified, needs_verified: false}
  example_3_3:
    title: Example 3.3
    note: The quadratic penalty is printed as a formula in c; the next table evaluates it.
    published: anzi2009/example_3_3
    keys: [method]
    inputs: [condition]
    match: {solver: "{method}"}
    where: {grid: chapter_3}
    columns: {<<: *point, objective: {rule: minimum, <<: *exact}}
  example_3_3_weights:
    title: Example 3.3. One round of each penalty, at the weight c
    note: >-
      Not in the thesis. The quadratic penalty gives x = -2/(2 + c) and y = 1 + 2/(2 + c), where the thesis prints
      y = 1 - 2/(2 + c). The l1 penalty is exact from c = 2.
    keys: [solver.weight]
    where: {grid: weights}
    methods:
      quadratic: {where: {solver.method: exterior}, needs_verified: false}
      l1: {where: {solver.method: exact}, needs_verified: false}
    measures:
      x: {value: "x[0]", format: .6f}
      "y": {value: "x[1]", format: .6f}
  random:
    title: Random problems
    note: Not in the thesis. SCIP gets the same KKT form, with one SOS1 constraint for each pair.
    keys: [problem]
    where: {grid: random}
    methods:
      exact: {title: bilevel_bb, where: {solver: bilevel_bb}}
      scip: {title: SCIP, where: {solver: scip}}
      sweep: {title: penalty_sweep, where: {solver: penalty_sweep}}
      pblp: {title: PBLP, where: {solver: pblp}}
    measures:
      objective: {title: F, format: .4f}
      seconds: {format: .2g}

figures:
  figure_1_1:
    smoke: null
    default: {kind: inducible, title: Figure 1.1. Example 1.1, where: {grid: examples, problem: P8}}
  figure_1_2:
    smoke: null
    default: {kind: inducible, title: Figure 1.2. Example 1.2, where: {grid: examples, problem: E1_2}}
  figure_1_3:
    kind: inducible
    title: Figure 1.3. Example 1.3, where the leader's rows cut the inducible region in two
    where: {grid: examples, problem: E1_3}
  figure_1_4:
    kind: inducible
    title: Figure 1.4. Example 1.4, where they leave nothing of it
    where: {grid: examples, problem: E1_4}

claims:
  dca_is_finite:
    kind: every
    statement: Penalty DCA converges in a finite number of iterations (here, 200).
    where: {grid: dca}
    holds: {status: converged}
  dca_is_short:
    kind: every
    statement: Penalty DCA typically takes two iterations.
    where: {grid: dca, status: converged}
    holds: {iterations: {at_most: 2}}
    share: 0.5
  dca_is_mostly_global:
    kind: attains
    statement: With a good penalty, DCA finds the global optimum of most problems.
    where: {family: printed}
    first: {grid: dca}
    second: {solver: bilevel_bb}
    share: 0.5
  dca_is_mostly_global_at_size:
    kind: attains
    statement: The same, on random problems (not tried in the thesis).
    where: {grid: random}
    first: {solver: penalty_sweep}
    second: {solver: bilevel_bb}
    share: 0.5
  penalty_matters:
    kind: varies
    statement: The point that DCA finds depends on k and lambda.
    where: {grid: dca}
    measure: objective
  gamma_does_not_matter:
    kind: varies
    statement: Gamma has no influence on the results.
    where: {grid: gamma}
    measure: objective
    within: [problem, solver.penalty]
    constant: true
  pblp_is_faster_with_large_k:
    kind: compare
    statement: PBLP converges faster with a large k and lambda.
    where: {solver: pblp, family: printed}
    pair_by: [problem, start]
    measure: iterations
    first: {solver.penalty: 20}
    second: {solver.step: 0.1}
  pblp_depends_on_start:
    kind: varies
    statement: The point that PBLP finds depends on its start.
    where: {solver: pblp, family: printed, solver.penalty: 20}
    measure: objective
  pblp_ignores_k:
    kind: varies
    statement: From a fixed start, the point that PBLP finds does not depend on k and lambda.
    where: {solver: pblp, family: printed}
    measure: objective
    within: [problem, start]
    constant: true
  frozen_pblp_ignores_k:
    kind: varies
    statement: The same, with frozen multipliers as in Table 1.2.
    where: {solver: pblp_tabulated, status: converged}
    measure: objective
    within: [problem, start]
    constant: true
  pblp_always_ends:
    kind: every
    statement: PBLP as stated ends at a bilevel-feasible point (Theorem 4.5). The failures of Table 1.2 are not its own.
    where: {solver: pblp, family: printed}
    holds: {status: converged, verified: true}
  methods_are_comparable:
    kind: attains
    statement: The two methods are comparable; at its best, DCA matches PBLP on most problems.
    where: {family: printed}
    first: {grid: dca}
    second: {solver: pblp}
    share: 0.5
  l1_penalty_is_exact:
    kind: every
    statement: In example 3.3 the l1 penalty is exact for every c above 2.
    where: {grid: weights, solver.method: exact, solver.weight: {above: 2}}
    holds: {verified: true}
