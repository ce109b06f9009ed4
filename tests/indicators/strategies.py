"""Sets of points for the indicators' tests."""

import numpy as np
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays


def grid_points(n_obj, min_points=1, max_points=30, levels=4):
    """Points with few distinct values, so that ties and duplicates abound."""
    shapes = st.tuples(st.integers(min_points, max_points), st.just(n_obj))
    return arrays(np.int64, shapes, elements=st.integers(0, levels), fill=st.nothing())


def sphere(n_points, n_obj, seed=0):
    """Mutually nondominated points, like a good front of DTLZ2."""
    points = np.abs(np.random.default_rng(seed).normal(size=(n_points, n_obj)))
    return points / np.linalg.norm(points, axis=1, keepdims=True)
