# The reduced configuration of `make quick`: every study, problem and algorithm, cut short.
root: build/quick
reduce:
  runs: 3
  generations: 20
  objectives: [2, 3, 5, 8]
