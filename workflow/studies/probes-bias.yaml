# hde.yaml with a DTLZ4 whose points crowd less towards one corner: is the bias why runs collapse?
format: 1
description: Variants that test why the baselines collapse on DTLZ4.
runs: 30
pop_size: {2: 120, 3: 120, 4: 120, 5: 126, 6: 126, 7: 210}
generations: 300
reference: 1.1
coverage: false
attainment: false

problems:
  DTLZ4: {use: "variants/mild_dtlz4.py:MildDTLZ4", objectives: [2, 3, 4, 5, 6, 7]}

algorithms:
  MOEA/D, exponent 10: {use: MOEA/D}
  SMS-EMOA, exponent 10: {use: SMS-EMOA, objectives: [2, 3, 5]}
  appSMS-EMOA, exponent 10: {use: appSMS-EMOA, parameters: {reference: problem}, objectives: [2, 3]}
