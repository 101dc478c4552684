"""What the command prints when it is given nothing."""

GUIDE = """\
dcbench benchmarks DC programming and interior-point methods, and checks published results.

  dcbench +experiment=lcp                    run what is missing, then write the report
  dcbench +experiment=lcp scale=smoke        smoke: seconds; default: minutes; full: every printed row
  dcbench +experiment=lcp 'grid.solver=[dca,bdca]' 'grid.start=[zero,random]'
  dcbench +experiment=all                    every experiment, under one front page
  dcbench problem=file problem.path=model.mps                    solve one file
  dcbench problem=lcp problem.n=500 solver=mine.solve            your function, from mine.py

Actions
  action=list                   experiments, problems, solvers and the other axes
  action=plan                   what would run, what is left out, and why
  action=report                 write the report again from the store in out
  action=init                   write a small working folder to start from
  action=compare baseline=DIR   hold out against an earlier run
  action=rerun baseline=DIR     repeat a run from its manifest, and compare
  action=merge sources=[A,B]    join the stores of several folders in out
  action=export destination=D   copy the small text outputs
  action=profile runs=FILE      draw a performance profile from any CSV of runs

Options
  out=DIR           where results go (results/runs/<experiment>)
  jobs=N            workers (one for each core)
  seed=N            the first seed (0)
  repeats=N         solve each cell N times and keep the median time (1)
  time_limit=S      seconds for each cell (the experiment's, else 600)
  memory_limit=MB   memory for each worker
  retry=true        run again the cells that ended in an error
  executor=dask     run on a Dask cluster

Exit status: 0; 1 if a cell ended in an error or a comparison found a regression; 2 for wrong input."""
