title: Projected gradient against DCA
time_limit: 10

grids:
  random:
    problem: {family: my_problems.box_qp, n: [10, 30]}
    solver: [gradient, dca, bdca]
    start: centre
    seed: {range: 3}
  paper:
    problem: {family: printed, name: akoa2005/T}
    solver: gradient
    start: {name: given, x: [[0.9, 0.1], [0.1, 0.9]]}

tables:
  comparison:
    title: Objective and iterations on random box QPs
    where: {grid: random}
    keys: [problem]
    methods:
      gradient: {title: Projected gradient, where: {solver: gradient}}
      dca: {title: DCA, where: {solver: dca}}
      bdca: {title: BDCA, where: {solver: bdca}}
    measures:
      objective: {format: .4f}
      iterations: {}
  paper:
    title: The numbers of printed/table_1.csv, checked
    published: printed/table_1.csv
    keys: [x0, y0]
    match: {start.x: "{x0}, {y0}"}
    columns:
      objective: {rule: minimum}

figures:
  profile: {kind: profile, title: Performance profile, where: {grid: random}, by: [solver]}
  data_profile: {kind: data_profile, title: Data profile, where: {grid: random}, by: [solver]}

claims:
  fewer_iterations:
    kind: compare
    statement: BDCA takes fewer iterations than projected gradient.
    where: {grid: random}
    measure: iterations
    first: {solver: bdca}
    second: {solver: gradient}
