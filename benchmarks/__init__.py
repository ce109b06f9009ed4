"""Measurements of speed, growth and agreement with peers. Run `python -m benchmarks --help`."""
