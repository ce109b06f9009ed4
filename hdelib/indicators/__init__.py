"""Measures of the quality of a front."""
