import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hdelib.indicators import coverage as module
from hdelib.indicators.coverage import coverage, coverage_matrix
from tests.indicators.strategies import grid_points, sphere

pytestmark = pytest.mark.kernels


def plain_coverage(A, B):
    return np.mean([any((a <= b).all() and (a < b).any() for a in A) for b in B])


@given(st.integers(1, 5).flatmap(lambda m: st.tuples(grid_points(m), grid_points(m, 1, 70))))
def test_agrees_with_the_definition(fronts):
    assert coverage(*fronts) == plain_coverage(*fronts)


def test_equal_points_do_not_dominate_each_other():
    front = sphere(50, 3)
    assert coverage(front, front) == 0.0
    assert coverage([[0.0, 1]], [[-0.0, 1], [0, 2]]) == 0.5


def test_infinite_values_compare_as_usual():
    assert coverage([[0, np.inf]], [[1, np.inf], [0, np.inf]]) == 0.5


@pytest.mark.parametrize("empty", [[], np.empty((0, 2))])
def test_empty_fronts(empty):
    assert coverage(empty, [[1, 1]]) == 0.0
    with pytest.raises(ValueError, match="B has no points"):
        coverage([[1, 1]], empty)


def test_matrix_has_a_row_per_covering_front(monkeypatch):
    monkeypatch.setattr(module, "_BATCH", 100)
    rng = np.random.default_rng(0)
    covering, covered = rng.random((2, 20, 4)), [rng.random((n, 4)) for n in (5, 30, 150)]
    expected = [[plain_coverage(A, B) for B in covered] for A in covering]
    assert coverage_matrix(covering, covered).tolist() == expected


@pytest.mark.parametrize(
    ("A", "B", "message"),
    [
        ([[np.nan, 1]], [[1, 1]], r"A\[0\].*NaN"),
        ([[1, 1]], [[1, 1], [1, np.nan]], r"B\[1\].*NaN"),
        ([[1, 1]], [[1, 1, 1]], "2 objectives and the covered front has 3"),
        ([1, 1], [[1, 1]], "row per point"),
        (np.zeros((400_000, 2)), np.zeros((400_000, 2)), "limited to"),
    ],
)
def test_bad_input(A, B, message):
    with pytest.raises(ValueError, match=message):
        coverage(A, B)
