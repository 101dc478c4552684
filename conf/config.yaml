defaults:
  - _self_
  - problem: null
  - formulation: null
  - decomposition: null
  - start: null
  - solver: null
  - executor: local
  - override hydra/job_logging: none
  - override hydra/hydra_logging: none

action: run
scale: default # smoke, default or full
out: null # results/runs/<experiment>
jobs: null # one worker for each core
seed: 0
repeats: 1 # solve each cell this often and keep the median time
time_limit: null # seconds a cell; the experiment's own, else 600
memory_limit: null # MB a worker; the experiment's own, else none
retry: false # run again the cells that ended in an error
baseline: null # the folder that action=compare and action=rerun start from
sources: null # the folders that action=merge joins
destination: null # where action=export copies to
also: [] # and more files for it to copy, by their paths within out
runs: null # the CSV file that action=profile draws
measure: seconds # and the column of it

# A list here replaces that axis in every grid of the experiment.
grid:
  problem: null
  formulation: null
  decomposition: null
  start: null
  solver: null
  seed: null

hydra:
  output_subdir: null
  run:
    dir: .
  sweep:
    dir: results/runs/multirun
    subdir: .
