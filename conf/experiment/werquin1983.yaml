name: werquin1983
title: The method of centres (Werquin-Bogaert 1983, chapter IV)
description: >-
  N4MCL0 on the problems with inequalities (I1 to I15) and N4MCL1 on those with equalities (E1 to E9), as published
  and with our safeguards. The thesis prints no starting point, so most of its counts cannot be compared. It does
  not state I16 to I18, nor E10.
source: werquin1983
time_limit: 60

grids:
  inequalities:
    problem: &annex_1
      family: werquin
      name:
        smoke: I8
        default: [I1, I2, I3, I4, I5, I6, I7, I8, I9, I10, I11, I12, I13, I14, I15]
    solver: [n4mcl0, ipopt]
  alpha_1: # the thesis's settings: its own weight for each problem, its line search, and 20 iterations
    problem: {smoke: null, default: {family: werquin, name: I5}}
    solver: &printed
      {name: n4mcl0, label: as in Table 1, weight: 0.1, search: printed, max_iterations: 20, stationarity: null}
  alpha_2:
    problem: {smoke: null, default: {family: werquin, name: [I12, I14]}}
    solver: {<<: *printed, weight: 0.01}
  alpha_3:
    problem: {family: werquin, name: {smoke: I8, default: [I1, I2, I3, I4, I6, I7, I8, I10, I11, I15]}}
    solver: {<<: *printed, weight: 0.001}
  alpha_4:
    problem: {smoke: null, default: {family: werquin, name: I9}}
    solver: {<<: *printed, weight: 1.0e-4}
  alpha_5:
    problem: {smoke: null, default: {family: werquin, name: I13}}
    solver: {<<: *printed, weight: 1.0e-5}
  settings:
    problem: *annex_1
    solver:
      - {<<: *printed, label: plain, weight: 0.001}
      - {<<: *printed, label: no cuts, weight: 0.001, cuts: 0}
      - {<<: *printed, label: weight 0.1}
      - {<<: *printed, label: golden, weight: 0.001, search: golden}
  first_form:
    problem: {family: werquin, name: {smoke: E8, default: [E4, E5, E8]}}
    solver:
      - {name: stationary_band, label: chapter III, max_iterations: 4}
      - {name: n4mcl1, label: final form, max_iterations: 4}
  equalities:
    problem: {family: werquin, name: {smoke: E1, default: [E1, E2, E3, E4, E5, E6, E7, E8, E9]}}
    solver: [n4mcl1, n4mcl1_safe, exact_band, sign_search, ipopt]
    keep_iterates: true
  counter_example:
    problem: {family: werquin, name: signs}
    solver: sign_search
  # The optimum of each band whose width omega is printed.
  bands_E1:
    problem: {family: werquin, name: E1}
    solver:
      name: exact_band
      label: printed bands
      # The print cuts 0.2499 to 0.249, and so on: each width is half the residual before it.
      widths: [0.5, 0.2499, 0.1249, 0.0624, 0.0312, 0.015, 0.0039, 9.7e-04, 2.4e-04, 6.0e-05, 1.5e-05, 3.8e-06,
        9.5e-07, 2.3e-07, 5.9e-08, 1.4e-08, 3.7e-09, 9.0e-10, 2.3e-10, 5.8e-11]
  bands_E2:
    problem: {smoke: null, default: {family: werquin, name: E2}}
    solver:
      name: exact_band
      label: printed bands
      widths: [1, 0.015, 0.0029, 6.8e-04, 3.05e-04, 1.0e-05, 3.5e-06, 4.2e-07, 3.9e-08, 3.1e-10]
  bands_E3:
    problem: {smoke: null, default: {family: werquin, name: E3}}
    solver:
      name: exact_band
      label: printed bands
      widths: [0.049, 1.3e-05, 3.4e-05, 8.0e-13]
  bands_E4:
    problem: {smoke: null, default: {family: werquin, name: E4}}
    solver:
      name: exact_band
      label: printed bands
      widths: [7.5, 3.74, 1.82, 0.903, 0.451, 0.225, 0.1112, 0.0555, 0.0277, 0.0138, 0.0069, 0.00345,
        0.00172, 8.5e-04, 4.2e-04, 2.1e-04, 1.07e-04, 5.3e-05, 2.6e-05, 1.3e-05]
  bands_E5:
    problem: {smoke: null, default: {family: werquin, name: E5}}
    solver:
      name: exact_band
      label: printed bands
      widths: [1, 0.0011, 1.4e-07, 3.6e-08, 9.0e-09, 2.2e-10, 5.6e-10, 1.4e-10, 3.5e-11, 8.8e-12, 2.2e-12,
        5.4e-13]
  bands_E6:
    problem: {smoke: null, default: {family: werquin, name: E6}}
    solver:
      name: exact_band
      label: printed bands
      widths: [28.29, 2.0e-07]
  bands_E7:
    problem: {smoke: null, default: {family: werquin, name: E7}}
    solver:
      name: exact_band
      label: printed bands
      widths: [6.5, 0.039, 0.0035]
  bands_E8:
    problem: {smoke: null, default: {family: werquin, name: E8}}
    solver:
      name: exact_band
      label: printed bands
      widths: [0.103, 0.028, 0.00103, 3.59e-04, 2.3e-05, 4.8e-06, 1.4e-07, 4.4e-08]
  bands_E9:
    problem: {smoke: null, default: {family: werquin, name: E9}}
    solver:
      name: exact_band
      label: printed bands
      widths: [490.82, 245.41, 117.73, 57.85, 28.92, 14.46, 7.23, 2.16, 1.08, 0.54, 0.27, 0.134]

tables:
  stated_optima:
    title: The optimal values stated in annexes 1 and 2
    note: Ours is N4MCL0, or the safeguarded N4MCL1, with the same default settings on every problem.
    published: werquin1983/stated_optima
    keys: [problem]
    where: {grid: [inequalities, equalities]}
    columns:
      objective: {where: &best {solver: [n4mcl0, n4mcl1_safe]}, rule: minimum, units: 1, rtol: 1.0e-8, format: .11g}
      iterations: {where: *best}
      ipopt: {title: Ipopt, value: objective, where: {solver: ipopt}, format: .11g}
    errata:
      - rows: {problem: I5}
        corrected: "-0.67498144"
        proof: &not_optimal Our verified point is feasible and lower. Table 1 stops this run at 20 iterations.
      - {rows: {problem: I13}, corrected: "24.306209", proof: *not_optimal}
      - {rows: {problem: I14}, corrected: "23.313708", proof: *not_optimal}
      - {rows: {problem: I15}, corrected: "174.79", proof: *not_optimal}
      - rows: {problem: I8}
        corrected: "-58.903"
        proof: The sign is lost. The objective at the feasible point (75, 65) is -58.903.
      - rows: {problem: [I12, E7]}
        corrected: "680.630057"
        proof: The annexes give 680.630652 and 680.630452 for one optimum, and our verified point is below both.
      - rows: {problem: E9}
        corrected: "5126.498"
        proof: The angles that the thesis quotes with this value give 5126.499, through the two equalities.
  table_1:
    title: Table 1. N4MCL0
    note: The weight of the objective is 10^-alpha; we take alpha = 3 where none is printed.
    published: werquin1983/table1_n4mcl0_summary
    keys: [problem]
    inputs: [alpha]
    hide: [steps_approximate, start_feasible]
    where: {solver: as in Table 1}
    columns:
      constraints: {value: inequalities, needs_verified: false}
      variables: {value: "n", needs_verified: false}
      iterations: &unknown_start {needs_verified: false, incomparable: the thesis does not print its start}
      phase1_iterations: {<<: *unknown_start, title: phase 1}
      steps_per_iteration_min: {<<: *unknown_start, title: fewest steps, value: fewest_steps}
      steps_per_iteration_max: {<<: *unknown_start, title: most steps, value: most_steps}
      mean_distance_evaluations:
        {<<: *unknown_start, title: values of d a step, value: evaluations_per_step, format: .1f}
      objective: {needs_verified: false, format: .9g}
    incomparable: &lost
      - {rows: {problem: [I16, I17, I18]}, reason: the thesis does not state this problem}
  table_2:
    title: Table 2. The rate of convergence of N4MCL0
    note: The ratio of the errors of iterates k + 1 and k, against the run's last value. Many of our runs end sooner.
    published: werquin1983/table2_n4mcl0_convergence_ratios
    keys: [problem, k]
    where: {solver: as in Table 1}
    columns:
      error_ratio: {<<: *unknown_start, title: ratio, value: "ratios[{k}]", format: .2f}
    incomparable: *lost
  last_rows:
    title: Where N4MCL1 ends
    note: >-
      The printed value is the last of each table below. On E1 both the thesis and the published form end at the
      maximum, 16.606535; the minimum is 1.393465.
    published: werquin1983/n4mcl1_last_rows
    keys: [problem]
    where: {grid: equalities}
    columns:
      objective:
        {title: as published, where: {solver: n4mcl1}, rule: minimum, rtol: 1.0e-4, needs_verified: false, format: .9g}
      safe: {title: safeguarded, value: objective, where: {solver: n4mcl1_safe}, format: .9g}
      exact: {title: exact bands, value: objective, where: {solver: exact_band}, format: .9g}
      signs: {title: sign search, value: objective, where: {solver: sign_search}, format: .9g}
      ipopt: {title: Ipopt, value: objective, where: {solver: ipopt}, format: .9g}
    remarks:
      - reason: >-
          Phase 1 ignores the objective and jumps to whichever vertex its degenerate LP returns, and phase 2 cannot
          come back along a thin band. The thesis fails so on E1, E5 and E8; the safeguarded form nowhere.
  n4mcl1_E1: &run
    title: N4MCL1 on problem 1 of annex 2
    note: >-
      The printed objective is held against the optimum of the band of the printed width, which does not depend on the
      path, to the 1e-4 at which phase 2 stops. That optimum is Ipopt's, so a printed row that stops short of it is not
      counted as beaten. The other columns show our run of the published form.
    published: werquin1983/n4mcl1_problem01
    keys: [outer_iteration]
    hide: [phase2_stop, run_end]
    where: {problem: E1}
    columns: &run_columns
      objective:
        title: optimum of the band
        value: "trace.objective[{outer_iteration}]"
        where: {solver: printed bands}
        rule: minimum
        units: 1
        rtol: 1.0e-4
        format: .9g
        needs_verified: false
      omega:
        {value: "omegas[{outer_iteration}]", where: {solver: n4mcl1}, units: 1, format: .4g, needs_verified: false}
      phase1_steps: &path
        title: phase 1
        value: "trace.phase1_steps[{outer_iteration}]"
        where: {solver: n4mcl1}
        needs_verified: false
        incomparable: &degenerate >-
          it depends on the path, which the unprinted start and weight and the vertex of a degenerate LP decide
      phase2_steps: {<<: *path, title: phase 2, value: "trace.phase2_steps[{outer_iteration}]"}
      reached: {<<: *path, title: objective, value: "trace.objective[{outer_iteration}]", format: .9g}
      residual: {<<: *path, title: h, value: "residuals[{outer_iteration}, 0]", format: .2g}
    incomparable:
      - &omega {columns: [omega], reason: *degenerate}
      - rows: {outer_iteration: [6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]}
        columns: [objective]
        reason: &short the printed run stops short of its band's optimum, at a point that depends on its path
  n4mcl1_E2:
    <<: *run
    title: N4MCL1 on problem 2 of annex 2
    published: werquin1983/n4mcl1_problem02
    incomparable:
      - *omega
      - {rows: {outer_iteration: 1}, columns: [objective], reason: *short}
    where: {problem: E2}
    columns: &two_equalities
      <<: *run_columns
      residual_1: {<<: *path, title: h1, value: "residuals[{outer_iteration}, 0]", format: .2g}
      residual_2: {<<: *path, title: h2, value: "residuals[{outer_iteration}, 1]", format: .2g}
      residual: null
  n4mcl1_E3:
    <<: *run
    title: N4MCL1 on problem 3 of annex 2
    published: werquin1983/n4mcl1_problem03
    incomparable: [*omega]
    where: {problem: E3}
  n4mcl1_E4:
    <<: *run
    title: N4MCL1 on problem 4 of annex 2
    published: werquin1983/n4mcl1_problem04
    incomparable:
      - *omega
      - {rows: {outer_iteration: [1, 2, 3, 4, 5, 6]}, columns: [objective], reason: *short}
    where: {problem: E4}
  n4mcl1_E5:
    <<: *run
    title: N4MCL1 on problem 5 of annex 2
    published: werquin1983/n4mcl1_problem05
    incomparable: [*omega, {columns: [objective], reason: *short}]
    where: {problem: E5}
  n4mcl1_E6:
    <<: *run
    title: N4MCL1 on problem 6 of annex 2
    published: werquin1983/n4mcl1_problem06
    where: {problem: E6}
    columns: *two_equalities
    incomparable: # the start of the literature gives the first omega
      - &later {rows: {outer_iteration: [2, 3, 4, 5, 6, 7, 8, 9]}, columns: [omega], reason: *degenerate}
  n4mcl1_E7:
    <<: *run
    title: N4MCL1 on problem 7 of annex 2
    published: werquin1983/n4mcl1_problem07
    where: {problem: E7}
    columns: *two_equalities
    incomparable:
      - *later
      - {rows: {outer_iteration: [1, 2]}, columns: [objective], reason: *short}
  n4mcl1_E8:
    <<: *run
    title: N4MCL1 on problem 8 of annex 2
    published: werquin1983/n4mcl1_problem08
    where: {problem: E8}
    columns: *two_equalities
    incomparable:
      - *later
      - {rows: {outer_iteration: [1, 6, 7, 8]}, columns: [objective], reason: *short}
  n4mcl1_E9:
    <<: *run
    title: N4MCL1 on problem 9 of annex 2
    published: werquin1983/n4mcl1_problem09
    incomparable:
      - *omega
      - {rows: {outer_iteration: [2, 3, 7]}, columns: [objective], reason: *short}
    where: {problem: E9}
    columns: *two_equalities
  n4mcl1_E10:
    title: N4MCL1 on problem 10, a power network
    published: werquin1983/n4mcl1_problem10
    keys: [run, outer_iteration]
    hide: [phase2_stop, run_end]
    incomparable:
      - {reason: the thesis does not state this problem}
  final_points:
    title: The points quoted with the tables
    published: werquin1983/n4mcl1_final_points
    keys: [problem, point, quantity]
    hide: [entry, solver]
    match: {problem: "{problem}", solver: "{solver}"}
    where: {grid: equalities}
    columns:
      value: {value: "{entry}", units: 1, needs_verified: false}
    incomparable:
      - {rows: {point: obtained}, reason: *degenerate}
      - {rows: {point: denel}, reason: it is the last iterate of another code; ours is the optimum}
  settings:
    title: N4MCL0 after at most 20 iterations
    note: Not in the thesis. The plain setting has 10 cuts, the weight 0.001 and the printed line search.
    keys: [problem]
    where: {grid: settings}
    methods:
      plain: {where: {solver: plain}, needs_verified: false}
      uncut: {title: no cuts, where: {solver: no cuts}, needs_verified: false}
      heavy: {title: weight 0.1, where: {solver: weight 0.1}, needs_verified: false}
      golden: {title: golden sections, where: {solver: golden}, needs_verified: false}
    measures:
      objective: {format: .8g}
      iterations: {title: iter.}
      evaluations_per_step: {title: values of d a step, format: .1f}
  first_form:
    title: The algorithm of chapter III beside N4MCL1, over four bands
    note: Not in the thesis, which says only that its changes made the method much faster.
    keys: [problem]
    where: {grid: first_form}
    methods:
      first: {title: chapter III, where: {solver: chapter III}, needs_verified: false}
      final: {title: N4MCL1, where: {solver: final form}, needs_verified: false}
    measures:
      objective: {format: .8g}
      infeasibility: {format: .0e}
      linear_programs: {title: LPs}

figures:
  drift:
    kind: paths
    title: On E1 the published N4MCL1 drifts along the band to the maximum
    note: Not in the thesis, whose figures are sketches. The feasible set is a segment, with the minimum at its right end.
    where: {problem: E1, solver: [n4mcl1, n4mcl1_safe]}

claims:
  n4mcl0_solves:
    kind: every
    statement: N4MCL0 solves the problems of annex 1.
    where: {solver: n4mcl0}
    holds: {verified: true}
  n4mcl0_is_short:
    kind: every
    statement: A precise solution typically takes 10 to 15 iterations, or fewer.
    where: {solver: as in Table 1}
    holds: {stable_iterations: {at_most: 15}}
    share: 0.5
  linear_convergence:
    kind: every
    statement: As a rule N4MCL0 converges linearly at a good rate (here, a median ratio of at most 0.7).
    where: {solver: as in Table 1, iterations: {at_least: 5}}
    holds: {median_ratio: {at_most: 0.7}}
    share: 0.75
  cuts_help:
    kind: compare
    statement: The additional linearisations speed up convergence.
    where: {grid: settings}
    measure: objective
    test: wins
    needs_verified: false
    first: {solver: plain}
    second: {solver: no cuts}
  small_weight_helps:
    kind: compare
    statement: A smaller weight on the objective speeds up convergence.
    where: {grid: settings}
    measure: iterations
    needs_verified: false
    first: {solver: plain}
    second: {solver: weight 0.1}
  printed_search_saves_evaluations:
    kind: compare
    statement: The code's line search needs far fewer values of the whole distance than golden sections.
    where: {grid: settings}
    measure: evaluations_per_step
    needs_verified: false
    first: {solver: plain}
    second: {solver: golden}
  final_form_is_faster:
    kind: compare
    statement: With cuts, and a level and a width that move at every step, N4MCL1 needs fewer LPs than its first form.
    where: {grid: first_form}
    measure: linear_programs
    needs_verified: false
    first: {solver: final form}
    second: {solver: chapter III}
  phase_1_is_short:
    kind: every
    statement: With few constraints, phase 1 of N4MCL1 takes at most five steps.
    where: {solver: n4mcl1}
    holds: {most_phase1_steps: {at_most: 5}}
  n4mcl1_is_stationary:
    kind: every
    statement: N4MCL1 as published converges to a Kuhn-Tucker point of the minimisation.
    where: {solver: n4mcl1}
    holds: {verified: true}
  n4mcl1_drifts:
    kind: every
    statement: On E1, N4MCL1 converges to the maximum, 9 + 2.875 sqrt(7).
    where: {solver: n4mcl1, problem: E1}
    holds: {objective: {at_least: 16.6065}, infeasibility: {at_most: 1.0e-6}}
  safeguards_mend_it:
    kind: every
    statement: With our safeguards N4MCL1 solves every problem of annex 2 (not in the thesis).
    where: {solver: n4mcl1_safe}
    holds: {verified: true}
  bands_converge:
    kind: every
    statement: The band algorithm converges to a solution when each band is solved.
    where: {solver: exact_band}
    holds: {verified: true}
  other_codes_are_faster:
    kind: compare
    statement: N4MCL1 cannot compete with codes built for equalities (here Ipopt, against the safeguarded form).
    where: {grid: equalities}
    measure: cpu_seconds
    first: {solver: ipopt}
    second: {solver: n4mcl1_safe}
  signs_replace_equalities:
    kind: every
    statement: With the right signs, inequalities may replace the equalities, and Huard's search finds those signs.
    where: {solver: sign_search, grid: equalities}
    holds: {verified: true}
  sign_search_can_fail:
    kind: every
    statement: With strongly nonlinear equalities the search for signs can fail.
    where: {grid: counter_example}
    holds: {verified: false}
