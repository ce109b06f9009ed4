# The settings of hde.yaml, with each reading of HDE. docs/readings.md describes them.
format: 1
description: The three readings of HDE side by side.
runs: 30
pop_size: {2: 120, 3: 120, 5: 126, 8: 120}
generations: 300
reference: 1.1
coverage: false
attainment: false

problems:
  DTLZ1: {objectives: [2, 3, 5, 8], distance_variables: 10}
  DTLZ2: {objectives: [2, 3, 5, 8], distance_variables: 10}
  DTLZ3: {objectives: [2, 3, 5, 8], distance_variables: 10, reference: 3}
  DTLZ4: {objectives: [2, 3, 5, 8], distance_variables: 10}
  DTLZ5: {objectives: [2, 3, 5, 8], distance_variables: 10, reference: 3}
  DTLZ6: {objectives: [2, 3, 5, 8], distance_variables: 10, reference: 3}
  DTLZ7: {objectives: [2, 3, 5, 8], distance_variables: 20, reference: 7}

algorithms:
  HDE as printed:
    use: HDE
    parameters: {F: 1.0, CR: 0.4, cost: product, axis_weights: false}
  HDE:
    parameters: {F: 1.0, CR: 0.4, cost: product, axis_weights: true}
  HDE ratio cost:
    use: HDE
    parameters: {F: 1.0, CR: 0.4, cost: ratio, axis_weights: true}
