import _thread
import itertools
import threading

import moocore
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hdelib.indicators.hypervolume import (
    MAX_POINTS,
    MAX_UNFILTERED,
    check_hypervolume_size,
    hypervolume,
)
from hdelib.kernels import volume
from tests.indicators.strategies import grid_points, sphere

pytestmark = pytest.mark.kernels


def count_cells(points, levels):
    """The hypervolume of integer points by its definition: count the dominated unit cells."""
    covered = np.zeros((levels,) * points.shape[1], dtype=bool)
    for point in points:
        covered[tuple(slice(value, None) for value in point)] = True
    return int(covered.sum())


@given(st.integers(1, 10).flatmap(lambda n_obj: grid_points(n_obj, levels=4)))
def test_counts_the_dominated_cells_of_a_grid(points):
    assert hypervolume(points, [4] * points.shape[1]) == count_cells(points, 4)


@given(st.integers(1, 10).flatmap(lambda n_obj: grid_points(n_obj, 11, 60, levels=3)))
def test_kernel_copes_with_duplicates_and_dominated_points(points):
    assert volume.union_volume(4.0 - points) == count_cells(points, 4)


def test_lattice_with_all_its_ties():
    points = np.array([p for p in itertools.product(range(4), repeat=9) if sum(p) == 3])
    assert hypervolume(points, [4] * 9) == count_cells(points, 4)


@pytest.mark.parametrize(
    ("n_obj", "n_points"),
    [(2, 200), (3, 200), (4, 120), (5, 126), (6, 126), (7, 60), (8, 40), (9, 30), (10, 24)],
)
def test_agrees_with_moocore(n_obj, n_points):
    points = sphere(n_points, n_obj)
    expected = moocore.hypervolume(points, ref=[1.1] * n_obj)
    assert hypervolume(points, [1.1] * n_obj) == pytest.approx(expected, rel=1e-12)
    assert volume.union_volume(1.1 - points) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("n_obj", "n_points"),
    [(4, 120), (5, 126), (7, 210), (8, 120), (9, 100), (10, 80), (13, 30), (16, 25), (20, 12)],
)
def test_agrees_with_pygmo(n_obj, n_points):
    pygmo = pytest.importorskip("pygmo")
    points = sphere(n_points, n_obj, seed=1)
    expected = pygmo.hypervolume(points).compute([1.1] * n_obj)
    assert hypervolume(points, [1.1] * n_obj) == pytest.approx(expected, rel=1e-11)


@pytest.mark.parametrize("n_points", range(1, 13))
def test_small_sets(n_points):
    points = sphere(n_points, 6)
    expected = moocore.hypervolume(points, ref=[1.1] * 6)
    assert hypervolume(points, [1.1] * 6) == pytest.approx(expected, rel=1e-13)


@pytest.mark.parametrize("n_obj", [2, 3, 4, 5, 8])
def test_order_duplicates_and_useless_points_change_no_bit(n_obj):
    points, ref = sphere(40, n_obj), np.full(n_obj, 1.1)
    on_reference = np.where(np.eye(n_obj), ref, 0.0)
    infinite = np.where(np.eye(n_obj), np.inf, 0.0)
    cluttered = np.vstack([points, points[:9], points + 0.01, on_reference, infinite])
    np.random.default_rng(0).shuffle(cluttered)
    before = cluttered.copy()
    assert hypervolume(cluttered, ref) == hypervolume(points, ref)
    assert np.array_equal(cluttered, before)


@pytest.mark.parametrize("n_obj", [3, 8])
def test_objectives_of_very_different_scales(n_obj):
    points, scales = sphere(50, n_obj), np.logspace(-6, 6, n_obj)
    expected = hypervolume(points, [1.1] * n_obj) * scales.prod()
    assert hypervolume(points * scales, 1.1 * scales) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("points", [[], np.empty((0, 2)), [[2, 1]], [[5, 5]]])
def test_nothing_inside_the_reference_gives_zero(points):
    assert hypervolume(points, (2, 2)) == 0.0


def test_point_beyond_the_reference_is_ignored():
    assert hypervolume([[1, 1], [3, 0]], (2, 2)) == 1.0


@pytest.mark.parametrize(
    ("points", "ref", "message"),
    [
        ([[0, 0], [np.nan, 9]], [2, 2], r"F\[1\].*NaN"),
        ([[-np.inf, 1]], [2, 2], "minus infinity"),
        ([[1, 1]], [2, np.nan], "finite"),
        ([[1, 1]], [2, np.inf], "finite"),
        ([[1, 1]], [2, 2, 2], "one value per objective"),
        ([[1, 1]], [2], "one value per objective"),
        ([[1, 1]], 2, "one value per objective"),
        (np.empty((0, 3)), [2, 2], "one value per objective"),
        ([1, 1], [2, 2], "row per point"),
        ([[1, 1], [1]], [2, 2], "equal length"),
        ([[0] * 3], [1e200] * 3, "rescale"),
        ([[0] * 7], [1e200] * 7, "rescale"),
    ],
)
def test_bad_values(points, ref, message):
    with pytest.raises(ValueError, match=message):
        hypervolume(points, ref)


@pytest.mark.parametrize("points", [None, "front.csv", [[1j, 1]], [[{}, 1]]])
def test_bad_types(points):
    with pytest.raises(TypeError, match="F must hold real numbers"):
        hypervolume(points, [2, 2])


def test_limits():
    check_hypervolume_size(MAX_POINTS[12], 12)
    with pytest.raises(ValueError, match="12 objectives is limited to 500 points, not 501"):
        hypervolume(sphere(501, 12), [2] * 12)
    with pytest.raises(ValueError, match="limited to 31 objectives"):
        hypervolume(np.zeros((1, 32)), [1] * 32)
    with pytest.raises(ValueError, match="limited to"):
        hypervolume(np.zeros((MAX_UNFILTERED + 1, 6)), [1] * 6)


def test_dominated_points_do_not_count_towards_the_limit():
    chain = np.linspace(0, 0.5, 1000)[:, None] * np.ones(16)
    assert hypervolume(chain, [1] * 16) == 1.0


def test_stopping_after_every_split_gives_the_same_volume(monkeypatch):
    corners = 1.1 - sphere(60, 7)
    expected = volume.union_volume(corners)
    monkeypatch.setattr(volume, "_BATCH", 1)
    assert volume.union_volume(corners) == pytest.approx(expected, rel=1e-13)


def test_ctrl_c_stops_a_computation_of_minutes():
    hypervolume(sphere(2, 16), [2] * 16)
    threading.Timer(0.05, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt):
        hypervolume(sphere(160, 16), [2] * 16)
