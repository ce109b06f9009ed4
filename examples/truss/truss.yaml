# hdelib study examples/truss/truss.yaml. docs/tutorial.md walks through it.
format: 1
description: Ten ways to design a four-bar truss.
runs: 10
pop_size: 40
generations: 60
convergence: true

# Without a `reference`, the reference point is derived from all runs together.
problems:
  four-bar truss: {use: truss.py:truss}

algorithms:
  HDE:
  HDE with F = 0.5: {use: HDE, parameters: {F: 0.5}}
  MODE-LD+SS:
  NSGA-II:
  SPEA2:
  MOEA/D:
  SMS-EMOA:
  NSGA-III (pymoo): {use: algorithms.py:nsga3}
  random search: {use: algorithms.py:RandomSearch}
  NSPSO (pygmo): {fronts: fronts/nspso-*.csv, problems: [four-bar truss]}
