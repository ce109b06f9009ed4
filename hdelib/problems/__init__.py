"""The problem class and the ZDT and DTLZ benchmarks."""
