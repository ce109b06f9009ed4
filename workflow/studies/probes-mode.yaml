# Each variant changes one setting of mode.yaml, on the problems where a cell is in doubt.
format: 1
description: Variants that test why cells of the MODE-LD+SS paper differ.
runs: 32
pop_size: {2: 100, 3: 300}
generations: 150
reference: 1.05
coverage: false
attainment: false

problems:
  ZDT1: {variables: 30}
  ZDT2: {variables: 30}
  ZDT3: {variables: 30, normalise: true}
  ZDT4: {variables: 10, generations: 200}
  ZDT6: {variables: 10}
  DTLZ1: {objectives: 3, distance_variables: 5, reference: 0.6}
  DTLZ3: {objectives: 3, distance_variables: 10, generations: 200}

algorithms:
  NSGA-II, PISA's operators: {use: NSGA-II, parameters: {variator: pisa}, problems: [ZDT4, ZDT6]}
  NSGA-II, SBX without swaps: {use: NSGA-II, parameters: {variator: no-swap}, problems: [ZDT4, ZDT6]}
  SPEA2, Deb's operators: {use: SPEA2, parameters: {variator: deb}, problems: [ZDT2, ZDT4, DTLZ3]}
  MODE-LD+SS, winners stay in the pool:
    use: variants/shared_winners.py:SharedWinners
    problems: [ZDT1, ZDT2, ZDT3, DTLZ1]
