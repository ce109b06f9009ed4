# hde.yaml with twice the paper's generations: do runs that lag behind only need more time?
format: 1
description: Variants that test whether cells of the HDE paper differ for want of time.
runs: 30
pop_size: {2: 120, 3: 120, 5: 126, 8: 120, 10: 220}
generations: 600
reference: 1.1
coverage: false
attainment: false

problems:
  DTLZ1: {objectives: [2, 3, 5], distance_variables: 10}
  DTLZ3: {objectives: [2, 3, 5], distance_variables: 10, reference: 3}
  DTLZ7: {objectives: [8, 10], distance_variables: 20, reference: 7}

algorithms:
  HDE, 600 generations: {use: HDE}
  MOEA/D, 600 generations: {use: MOEA/D, problems: [DTLZ7]}
