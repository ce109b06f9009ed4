# Each variant changes one setting of hde.yaml, on the problems where a cell is in doubt.
# A label is the published algorithm, a comma and the change.
format: 1
description: Variants that test why cells of the HDE paper differ.
runs: 30
pop_size: {2: 120, 3: 120, 4: 120, 5: 126, 6: 126, 7: 210, 8: 120, 9: 165, 10: 220}
generations: 300
reference: 1.1
coverage: false
attainment: false

problems:
  ZDT4: {variables: 10, pop_size: 100, generations: 200}
  DTLZ1: {objectives: [2, 3, 5], distance_variables: 10}
  DTLZ2: {objectives: [2, 3, 5], distance_variables: 10}
  DTLZ3: {objectives: [2, 3, 5], distance_variables: 10, reference: 3}
  DTLZ4: {objectives: [2, 3], distance_variables: 10}
  DTLZ6: {objectives: [2, 3, 5], distance_variables: 10, reference: 3}
  DTLZ7: {objectives: [3, 6, 8, 10], distance_variables: 20, reference: 7}

algorithms:
  HDE, ties to parents:
    use: HDE
    parameters: {tie_margin: 0.00001}
    problems: [DTLZ1, DTLZ2, DTLZ3, DTLZ7]
  MOEA/D, PISA's operators:
    use: MOEA/D
    parameters: {variator: pisa}
    problems: [ZDT4, DTLZ1, DTLZ2, DTLZ3, DTLZ4, DTLZ6]
  MOEA/D, SBX without swaps:
    use: MOEA/D
    parameters: {variator: no-swap}
    problems: [ZDT4, DTLZ1, DTLZ2, DTLZ3, DTLZ4, DTLZ6]
  SMS-EMOA, PISA's operators:
    use: SMS-EMOA
    parameters: {variator: pisa}
    problems: [DTLZ1, DTLZ3, DTLZ4, DTLZ6]
    objectives: [2, 3]
  SMS-EMOA, SBX without swaps:
    use: SMS-EMOA
    parameters: {variator: no-swap}
    problems: [DTLZ1, DTLZ3, DTLZ4, DTLZ6]
    objectives: [2, 3]
  appSMS-EMOA, moving reference:
    use: appSMS-EMOA
    problems: [DTLZ2, DTLZ3, DTLZ6, DTLZ7]
    objectives: [2, 3, 5, 6]
  appSMS-EMOA, 100,000 samples:
    use: appSMS-EMOA
    parameters: {samples: 100000, reference: problem}
    problems: [DTLZ2]
    objectives: [2]
  appSMS-EMOA, 3,000 samples:
    use: appSMS-EMOA
    parameters: {samples: 3000, reference: problem}
    problems: [DTLZ2]
