name: djeffal2013
title: Central paths for convex QPs, LCPs and SDPs (Djeffal 2013)
description: >-
  Every table of the thesis, replayed with the stopping tests and the data that it was run with; the same
  methods in their safe mode; and larger problems beside HiGHS and Clarabel. The thesis has no figures and no
  SDP experiment, so those here are ours.
source: djeffal2013
time_limit: 60
memory_limit: 2000

grids:
  infeasible:
    problem:
      family: printed
      name: [djeffal2013/qp_box6_run, djeffal2013/qp_simplex10, djeffal2013/qp5, djeffal2013/qp10]
    solver: {name: infeasible_path, mode: replay}
  weighted:
    problem: &started
      family: printed
      name:
        smoke: [djeffal2013/qp3]
        default:
          - djeffal2013/qp3
          - djeffal2013/qp4
          - djeffal2013/qp5
          - djeffal2013/qp10_run
          - djeffal2013/qp11
          - djeffal2013/qp_ineq6_run
    solver: &replayed
      name: weighted_path
      label: weighted_path (replay)
      mode: replay
      reduction: {smoke: [0.15, 0.95], default: [0.15, 0.2, 0.25, 0.3, 0.35, 0.45, 0.65, 0.7, 0.9, 0.95]}
  unweighted:
    problem: *started
    solver: {<<: *replayed, name: feasible_path, label: feasible_path (replay)}
  theory:
    problem:
      family: printed
      name: [djeffal2013/qp3, djeffal2013/qp4, djeffal2013/qp5, djeffal2013/qp10_run]
    solver: {name: weighted_path, mode: replay}
  phase_one:
    problem: *started
    start: centre
    solver:
      name: weighted_path
      label: weighted_path (printed phase one)
      reduction: 0.5
      phase_one: {name: ye_lustig, mode: replay}
  projective:
    problem: {family: printed, name: [djeffal2013/lcp5, djeffal2013/lcp10]}
    solver: {name: projective, mode: replay}
  short_step:
    problem: {family: printed, name: [djeffal2013/lcp5, djeffal2013/lcp10_run]}
    solver: &short {name: short_step, label: short_step (replay), mode: replay, reduction: [0.15, 0.2, 0.6, 0.95]}
  short_step_10:
    problem: {family: printed, name: djeffal2013/lcp_tri10_run}
    solver: {<<: *short, weighted: false}
  short_step_15:
    problem: {family: printed, name: djeffal2013/lcp_tri15_run}
    solver: {<<: *short, weighted: false, tolerance: 1.0e-4}
  short_step_theory:
    problem: {family: printed, name: [djeffal2013/lcp5, djeffal2013/lcp10, djeffal2013/lcp10_run]}
    solver: {name: short_step, mode: replay}
  karmarkar:
    problem: {family: printed, name: djeffal2013/karmarkar3}
    solver: [{name: karmarkar, mode: replay, step_fraction: [0.2, 0.5, 0.99]}, karmarkar]
  safe_qp:
    problem:
      family: printed
      name:
        smoke: [djeffal2013/qp4, djeffal2013/qp_simplex10]
        default:
          - djeffal2013/qp3
          - djeffal2013/qp4
          - djeffal2013/qp5
          - djeffal2013/qp10
          - djeffal2013/qp10_run
          - djeffal2013/qp11
          - djeffal2013/qp_box6
          - djeffal2013/qp_box6_run
          - djeffal2013/qp_ineq6
          - djeffal2013/qp_ineq6_run
          - djeffal2013/qp_simplex10
    solver: [infeasible_path, feasible_path, weighted_path, predictor_corrector, highs]
  safe_lcp:
    problem:
      family: printed
      name:
        - djeffal2013/lcp5
        - djeffal2013/lcp10
        - djeffal2013/lcp10_run
        - djeffal2013/lcp10_printed
        - djeffal2013/lcp_tri10
        - djeffal2013/lcp_tri15
    solver: [short_step, projective]
  closed_sdp:
    problem: &closed {family: printed, name: [djeffal2013/sdp_eigenvalue, djeffal2013/sdp_cycle]}
    solver: [kernel_path, logarithmic_path, clarabel]
  started_sdp:
    problem: *closed
    solver: [{name: kernel_path, mode: replay}, {name: logarithmic_path, mode: replay}]
  default_step:
    problem: {smoke: null, default: {family: printed, name: djeffal2013/sdp_cycle}}
    solver:
      - {name: kernel_path, mode: replay, step: theory}
      - {name: logarithmic_path, mode: replay, step: theory}
  large_qp:
    problem: {family: random_convex, objective: [linear, quadratic], n: {smoke: 20, default: [100, 300, 1000]}}
    solver:
      - infeasible_path
      - predictor_corrector
      - {name: weighted_path, label: weighted_path (0.7), reduction: 0.7}
      - highs
      - clarabel
  large_lcp:
    problem:
      family: lcp
      name: {smoke: [LCP7, LCP11], default: [LCP6, LCP7, LCP8, LCP9, LCP10, LCP11, LCP12, LCP13]}
      n: {smoke: 20, default: 200, full: [200, 1000]}
    solver: [{name: short_step, label: short_step (0.9), reduction: 0.9}, projective, cascade]
  growth:
    problem: {smoke: null, default: {family: lcp, name: LCP8, n: [10, 30, 100, 300, 1000, 3000]}}
    solver: [short_step, {name: short_step, label: short_step (0.9), reduction: 0.9}, projective]
  large_sdp:
    problem: {family: random_sdp, order: {smoke: [4, 6], default: [10, 20, 40], full: [10, 20, 40, 60]}}
    solver:
      - kernel_path
      # The new kernel curves 21 times as much at 1, so this threshold gives both the same neighbourhood.
      - {name: kernel_path, label: kernel_path (threshold 63), threshold: 63}
      - logarithmic_path
      - clarabel

tables:
  qp_infeasible_ex1: &infeasible
    title: Section 2.1.4, example 1. The infeasible central path
    note: >-
      The problem is qp_box6_run. We start at (e, 0, e) with sigma = 0.1. Values are held to the thesis's
      precision, 1e-6, or to one unit of single precision, in which it appears to have computed.
    published: djeffal2013/qp_infeasible_ex1
    keys: [quantity, index]
    hide: [entry]
    where: {grid: infeasible, problem: qp_box6_run}
    columns: &listed
      value: {value: "{entry}", atol: 1.0e-6, rtol: 1.2e-7, format: .6f, needs_verified: false}
      iterations: {value: "{quantity}", rule: count, needs_verified: false}
    errata:
      - rows: {quantity: f_dual}
        corrected: "-18.493671"
        proof: No dual value exceeds the primal optimum, -18.493671; the print differs from it in one digit.
    remarks:
      - &open_choices
        columns: [iterations]
        reason: The thesis gives neither its start, nor sigma, nor its step.
  qp_infeasible_ex2:
    <<: *infeasible
    title: Section 2.1.4, example 2. The infeasible central path
    note: The problem, qp_simplex10, is not convex. The safe mode refuses it; the replay runs, and flags it.
    published: djeffal2013/qp_infeasible_ex2
    where: {grid: infeasible, problem: qp_simplex10}
    errata:
      - rows: {quantity: [f_primal, f_dual]}
        corrected: "0.000000"
        proof: Every vertex of the simplex has the value 0, and no term is negative, so 0.125 is not the optimum.
      - rows: {quantity: [x, y]}
        proof: The printed point has the value 0.125, so it is no solution; every vertex has the value 0.
      - rows: {quantity: s}
        proof: With the printed x and y, s = Qx - ye; the printed s is another vector, and x's = 1.6 is not 0.
    remarks: [*open_choices]
  qp_infeasible_ex3:
    <<: *infeasible
    title: Section 2.1.4, example 3. The infeasible central path
    note: The problem is qp5.
    published: djeffal2013/qp_infeasible_ex3
    where: {grid: infeasible, problem: qp5}
    errata:
      - &no_slack
        rows: {quantity: s}
        corrected: "0.000000"
        proof: Every entry of the printed x is positive, so s = 0. The printed row is the objective's gradient.
      - rows: {quantity: y, index: 2}
        corrected: "11.773715"
        proof: A'y = Qx + c at the printed x gives y2 = 11.773715; the print differs in the second decimal.
    remarks: [*open_choices]
  qp_infeasible_ex4:
    <<: *infeasible
    title: Section 2.1.4, example 4. The infeasible central path
    note: The problem is qp10.
    published: djeffal2013/qp_infeasible_ex4
    where: {grid: infeasible, problem: qp10}
    errata: [*no_slack]
    remarks: [*open_choices]

  qp_weighted_ex1: &weighted
    title: Section 2.3.4, example 1. The weighted path (Algorithm 3) and the plain one (Algorithm 2)
    note: >-
      Full steps from the printed start, until mu <= 1e-5. That stop leaves a gap of up to 1e-4, so these
      points are not expected to be verified. Objectives are held to 5e-6, or to two units of single precision.
    published: djeffal2013/qp_weighted_ex1
    keys: [theta]
    hide: [mu_star_printed] # its number is mu_star_mantissa
    match: {solver.reduction: "{theta}"}
    where: {problem: qp3}
    columns: &paths
      iterations: {<<: &third {group: Algorithm 3, where: {grid: weighted}, needs_verified: false}, rule: count}
      f_primal: {<<: *third, title: primal, value: objective, atol: 5.0e-6, rtol: 2.4e-7, format: .6f}
      f_dual: {<<: *third, title: dual, value: dual_objective, atol: 5.0e-6, rtol: 2.4e-7, format: .6f}
      mu_star_mantissa: {<<: *third, title: mu / 1e-6, value: mu, factor: 1.0e+6, format: .1f}
      alg3_delta0: {<<: *third, title: first delta, value: proximity, format: .6f}
      left_orthant: {<<: *third, title: left the orthant}
      alg2_delta0:
        <<: &second {group: Algorithm 2, where: {grid: unweighted}, needs_verified: false}
        title: first delta
        value: proximity
        format: .6f
      alg2_outcome: {<<: *second, title: stop, value: status}
      alg2_objective: {<<: *second, title: primal, value: objective, format: .6f}
      alg2_infeasibility: {<<: *second, title: infeasibility, value: infeasibility, format: .0e}
    errata:
      - columns: [alg2_delta0]
        proof: >-
          4.228485 is printed for three different starts. The definition of section 2.2.1 gives 3.142, 2.569
          and 2.569 for them.
    remarks:
      - &rounding
        reason: >-
          The thesis appears to have computed in single precision, from a start that it prints to six decimals,
          and full steps keep that start's residuals.
  qp_weighted_ex2:
    <<: *weighted
    title: Section 2.3.4, example 2. The weighted and the plain path
    published: djeffal2013/qp_weighted_ex2
    where: {problem: qp4}
    remarks:
      - {rows: {theta: 0.7}, reason: "Our mu falls to 9.9e-6, just under the stop, one step earlier."}
      - *rounding
  qp_weighted_ex3:
    <<: *weighted
    title: Section 2.3.4, example 3. The weighted and the plain path
    published: djeffal2013/qp_weighted_ex3
    where: {problem: qp5}
  qp_weighted_ex4:
    <<: *weighted
    title: Section 2.3.4, example 4, on the data that it was run with (qp10_run)
    published: djeffal2013/qp_weighted_ex4
    where: {problem: qp10_run}
    errata: []
    remarks:
      - &other_delta
        columns: [alg2_delta0]
        reason: Ours is the definition of section 2.2.1 at the printed start; what the thesis evaluated is not known.
      - reason: >-
          Even repaired, the printed start misses the dual equations by 2e-3 and the primal ones by 2e-5, so it
          is not quite the start that was run. Full steps keep those residuals.
  qp_weighted_ex5:
    <<: *weighted
    title: Section 2.3.4, example 5, which has no interior (qp11)
    published: djeffal2013/qp_weighted_ex5
    where: {problem: qp11}
    columns: {<<: *paths, iterations: {<<: *third, rule: value}} # a breakdown is no saving
    errata: []
    remarks:
      - *other_delta
      - rows: {theta: [0.65, 0.7, 0.9]}
        reason: >-
          From the printed start, full steps leave the orthant and mu turns negative at the third. The safe mode
          solves the problem.
      - reason: >-
          The start is printed with twelve entries for eleven variables, so the one that was run is not known.
  qp_weighted_ex6:
    <<: *weighted
    title: Section 2.3.4, example 6, on the data that it was run with (qp_ineq6_run)
    published: djeffal2013/qp_weighted_ex6
    where: {problem: qp_ineq6_run}
    errata: []
    remarks:
      - *other_delta
      - columns: [f_primal]
        reason: The printed values scatter by 3e-3 about the optimum, -17.695, and ours do not.
      - *rounding
  qp_start_iterations:
    title: Section 2.3.4. Iterations of the Ye-Lustig start
    note: From a = e, with 0.9 of the inscribed radius, until lambda < 1e-6.
    published: djeffal2013/qp_start_iterations
    keys: [example, problem]
    where: {grid: phase_one}
    columns:
      primal_iterations: {title: primal, value: primal_start_iterations, rule: count}
      dual_iterations: {title: dual, value: dual_start_iterations, rule: count}
    remarks: [{reason: The thesis gives neither its first point nor its step.}]

  lcp_projective:
    title: Section 3.2.6. The projective method
    note: The method has slacks, without which it cannot move Mz + q, and its step minimises the potential.
    published: djeffal2013/lcp_projective
    keys: [example, problem, quantity, index]
    hide: [entry]
    where: {grid: projective}
    columns: *listed
    errata:
      - rows: {example: 1, index: 1}
        corrected: "3"
        proof: &first_slack >-
          The printed vector is the start's slack, and its own slack has the entry -1. The only solution is
          (3, 2, 1, 2, 0).
      - {rows: {example: 1, index: 2}, corrected: "2", proof: *first_slack}
      - {rows: {example: 1, index: 3}, corrected: "1", proof: *first_slack}
      - {rows: {example: 1, index: 4}, corrected: "2", proof: *first_slack}
      - {rows: {example: 1, index: 5}, corrected: "0", proof: *first_slack}
    remarks: [{columns: [iterations], reason: "The thesis gives no step, and its constraint Mz = l never defines l."}]
  lcp_short_step_ex1: &short_table
    title: Section 3.3.6, example 1. The short-step method
    note: >-
      Full steps until mu <= 1e-5, which is too early for the verifier. Values are held to the thesis's
      precision, 1e-6, or to one unit of single precision.
    published: djeffal2013/lcp_short_step_ex1
    keys: [theta]
    match: {solver.reduction: "{theta}"}
    where: {grid: short_step, problem: lcp5}
    columns: &five
      iterations: {rule: count, needs_verified: false}
      objective: &digits {atol: 1.0e-6, rtol: 1.2e-7, format: .6f, needs_verified: false}
      mu_star: {<<: *digits, title: mu, value: mu}
      delta0_text: {<<: *digits, title: "first delta, r = e", value: unweighted_proximity}
      delta0_table: {<<: *digits, title: first delta, value: proximity}
      x_1: {<<: *digits, value: "x[0]"}
      x_2: {<<: *digits, value: "x[1]"}
      x_3: {<<: *digits, value: "x[2]"}
      x_4: {<<: *digits, value: "x[3]"}
      x_5: {<<: *digits, value: "x[4]"}
      y_1: {<<: *digits, value: "slack[0]"}
      y_2: {<<: *digits, value: "slack[1]"}
      y_3: {<<: *digits, value: "slack[2]"}
      y_4: {<<: *digits, value: "slack[3]"}
      y_5: {<<: *digits, value: "slack[4]"}
    remarks: [&single {reason: "The printed digits suggest single precision, which keeps y = Mx + q to about 1e-6."}]
  lcp_short_step_ex2:
    <<: *short_table
    title: Section 3.3.6, example 2, on the data that it was run with (lcp10_run)
    published: djeffal2013/lcp_short_step_ex2
    where: {grid: short_step, problem: lcp10_run}
    columns: &ten
      <<: *five
      x_6: {<<: *digits, value: "x[5]"}
      x_7: {<<: *digits, value: "x[6]"}
      x_8: {<<: *digits, value: "x[7]"}
      x_9: {<<: *digits, value: "x[8]"}
      x_10: {<<: *digits, value: "x[9]"}
      y_6: {<<: *digits, value: "slack[5]"}
      y_7: {<<: *digits, value: "slack[6]"}
      y_8: {<<: *digits, value: "slack[7]"}
      y_9: {<<: *digits, value: "slack[8]"}
      y_10: {<<: *digits, value: "slack[9]"}
    remarks:
      - rows: {theta: [0.15, 0.2]}
        columns: [objective, mu_star]
        reason: The values of the first two rows seem to be exchanged.
      - {rows: {theta: 0.2}, reason: This row's vectors repeat those of the row above.}
      - *single
  lcp_short_step_ex3_n10:
    <<: *short_table
    title: Section 3.3.6, example 3 with n = 10 and r = e, as it was run (lcp_tri10_run)
    published: djeffal2013/lcp_short_step_ex3_n10
    where: {grid: short_step_10}
    columns: *ten
  lcp_short_step_ex3_n15:
    <<: *short_table
    title: Section 3.3.6, example 3 with n = 15 and r = e, as it was run (lcp_tri15_run)
    note: This table stops at mu <= 1e-4.
    published: djeffal2013/lcp_short_step_ex3_n15
    where: {grid: short_step_15}
    columns:
      <<: *ten
      x_11: {<<: *digits, value: "x[10]"}
      x_12: {<<: *digits, value: "x[11]"}
      x_13: {<<: *digits, value: "x[12]"}
      x_14: {<<: *digits, value: "x[13]"}
      x_15: {<<: *digits, value: "x[14]"}
      y_11: {<<: *digits, value: "slack[10]"}
      y_12: {<<: *digits, value: "slack[11]"}
      y_13: {<<: *digits, value: "slack[12]"}
      y_14: {<<: *digits, value: "slack[13]"}
      y_15: {<<: *digits, value: "slack[14]"}
    errata:
      - columns: [delta0_table]
        corrected: "0.059169"
        proof: It repeats the value for n = 10. The text above the table gives 0.059169 for the same start.

  safe_qp:
    title: The printed QPs in safe mode
    note: Not in the thesis. qp_simplex10 is refused, for it is not convex.
    where: {grid: safe_qp}
    methods:
      infeasible: {title: Algorithm 1, where: {solver: infeasible_path}}
      feasible: {title: Algorithm 2, where: {solver: feasible_path}}
      weighted: {title: Algorithm 3, where: {solver: weighted_path}}
      corrected: {title: with corrector, where: {solver: predictor_corrector}}
      highs: {title: HiGHS, where: {solver: highs}}
    measures: {iterations: {title: iter.}, objective: {format: .7f}}
  safe_lcp:
    title: The printed LCPs in safe mode
    note: Not in the thesis. lcp10_printed is refused, for it is not monotone.
    where: {grid: safe_lcp}
    methods:
      short_step: {title: short step, where: {solver: short_step}}
      projective: {where: {solver: projective}}
    measures: {iterations: {title: iter.}, residual: {format: .0e}}
  karmarkar:
    title: Karmarkar's method on a program in his form
    note: Not in the thesis, which gives no example.
    keys: [solver]
    where: {grid: karmarkar}
    columns: {iterations: {}, objective: {format: .1e}}
  kernels:
    title: The kernel of chapter 4 and the logarithmic one, on two SDPs with closed forms
    note: Not in the thesis. The optima are 2 - sqrt(3) = 0.2679492 and (25 + 5 sqrt(5))/8 = 4.5225425.
    keys: [problem, solver]
    where: {grid: [closed_sdp, started_sdp, default_step]}
    columns:
      outer_iterations: {title: outer, needs_verified: false}
      iterations: {title: inner, needs_verified: false}
      objective: {format: .7f, needs_verified: false}
      residual: {format: .0e, needs_verified: false}
  large_qp: {kind: summary, title: Random LPs and convex QPs beside HiGHS and Clarabel, where: {grid: large_qp}}
  large_lcp:
    kind: summary
    title: The monotone members of LCP6 to LCP13
    where: {grid: large_lcp, problem: [LCP6, LCP7, LCP8, LCP9, LCP10]}
  large_sdp: {kind: summary, title: Random SDPs beside Clarabel, where: {grid: large_sdp}}

figures:
  reduction:
    smoke: null
    default:
      kind: lines
      title: Iterations of the weighted path against theta, as replayed
      note: Example 5 is left out, for its replay breaks down at large theta.
      where: {grid: weighted, problem: {not: qp11}, status: converged}
      needs_verified: false
      x: solver.reduction
      y: iterations
      by: [problem]
      log: y
      labels: {solver.reduction: theta}
  growth:
    smoke: null
    default:
      kind: lines
      title: Iterations on LCP8 as it grows
      note: With the theory's theta, the short-step method takes a number of steps that grows as the root of n.
      where: {grid: growth}
      x: n
      y: iterations
      by: [solver]
      log: xy
  kernels:
    kind: lines
    title: The kernels compared on random SDPs
    where: {grid: large_sdp}
    x: m
    y: [iterations, seconds]
    by: [solver]
    log: y
    labels: {m: order of the matrices}

claims:
  infeasible_path_needs_no_start:
    kind: every
    statement: Algorithm 1 solves convex QPs from a start that is not feasible.
    where: {grid: [safe_qp, large_qp], solver: infeasible_path}
    holds: {verified: true}
  plain_path_diverges:
    kind: every
    statement: Algorithm 2 diverges from the printed starts, which are outside the neighbourhood.
    where: {grid: unweighted}
    holds: {infeasibility: {above: 1.0e-3}}
  weights_centre_the_start:
    kind: every
    statement: The weights put any strictly feasible start on the path.
    where: {grid: [weighted, short_step]}
    holds: {proximity: {at_most: 1.0e-9}}
  weighted_path_converges:
    kind: every
    statement: With full steps, Algorithm 3 converges on all six examples, for theta up to 0.7.
    where: {grid: weighted, solver.reduction: {below: 0.9}}
    holds: {status: converged, infeasibility: {at_most: 1.0e-3}}
  full_steps_stay_inside:
    kind: every
    statement: With theta = 1/(2 sqrt(n)), full steps stay strictly feasible.
    where: {grid: [theory, short_step_theory]}
    holds: {left_orthant: 0}
  tables_stay_inside:
    kind: every
    statement: The iterates behind the tables are interior points.
    where: {grid: [weighted, short_step, short_step_10, short_step_15], solver.reduction: {not: 0.9}}
    holds: {left_orthant: 0}
  weighted_path_bound:
    kind: every
    statement: With that theta, Algorithm 3 stops within log((n + 1) mu/epsilon)/theta iterations.
    where: {grid: theory}
    holds: {status: converged, share_of_bound: {at_most: 1}}
  short_step_bound:
    kind: every
    statement: With that theta, the short-step method stops within log(mu/epsilon)/theta iterations.
    where: {grid: short_step_theory}
    holds: {status: converged, share_of_bound: {at_most: 1}}
  larger_theta_is_quicker:
    kind: compare
    statement: A larger theta than the theory's takes fewer iterations.
    where: {grid: [weighted, short_step, short_step_10, short_step_15], status: converged}
    needs_verified: false
    measure: iterations
    first: {solver.reduction: 0.95}
    second: {solver.reduction: 0.15}
  feasible_start_is_dear:
    kind: compare
    statement: The infeasible method is a remedy for the cost of a strictly feasible start.
    where: {grid: large_qp}
    measure: seconds
    first: {solver: infeasible_path}
    second: {solver: weighted_path (0.7)}
  karmarkar_converges:
    kind: every
    statement: Karmarkar's method reaches the optimum of a program in his form.
    where: {grid: karmarkar}
    holds: {verified: true}
  projective_solves_monotone:
    kind: every
    statement: The projective method solves monotone LCPs.
    where: {grid: [safe_lcp, large_lcp], solver: projective}
    holds: {verified: true}
  projection_is_dearest:
    kind: every
    statement: The projection is the dearest operation of the projective method.
    where: {grid: large_lcp, solver: projective}
    holds: {projection_share_of_seconds: {above: 0.5}}
  kernel_bound:
    kind: every
    statement: With the default step (65), the kernel method stops within the bound of Theorem 50.
    where: {grid: default_step, solver: {starts: kernel_path}}
    holds: {status: converged, share_of_bound: {at_most: 1}}
  new_kernel_is_quicker:
    kind: compare
    statement: >-
      In the same neighbourhood, the new kernel takes fewer iterations than the logarithmic one. The thesis
      leaves this test open.
    where: {grid: large_sdp}
    measure: iterations
    first: {solver: kernel_path (threshold 63)}
    second: {solver: logarithmic_path}
