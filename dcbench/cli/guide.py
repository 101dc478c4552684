"""What the command prints when it is given nothing."""

GUIDE = """\
dcbench benchmarks DC programming and interior-point methods, and checks published results.

  dcbench +experiment=lcp                    run what is missing, then write the report
  dcbench +experiment=lcp scale=smoke        smoke: seconds; default: minutes; full: every printed row
  dcbench +experiment=lcp 'grid.solver=[dca,bdca]' 'grid.start=[zero,random]'
  dcbench problem=lcp problem.name=LCP7 problem.n=500 solver=ipdca decomposition=shift

  dcbench action=list                        experiments, problems, solvers and the other axes
  dcbench +experiment=lcp action=plan        what would run, what is left out, and why
  dcbench action=report out=DIR              write the report again from the store

Options
  out=DIR           where results go (results/runs/<experiment>)
  jobs=N            workers (one for each core)
  seed=N            the first seed (0)
  repeats=N         solve each cell N times and keep the median time (1)
  time_limit=S      seconds for each cell
  memory_limit=MB   memory for each worker
  retry=true        run again the cells that ended in an error

Exit status: 0; 1 if a cell ended in an error; 2 for wrong input."""
