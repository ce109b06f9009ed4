"""The scalable problems of Deb, Thiele, Laumanns and Zitzler (2005).

With m objectives, the first m - 1 variables place a point along the front. The other k give g,
its distance from the front.
"""

from math import cos, pi, sin

import numpy as np

from hdelib._checks import MAX_OBJECTIVES, MAX_VARIABLES, integer
from hdelib._jit import kernel
from hdelib._types import Floats
from hdelib.operators.weights import hammersley, uniform_design
from hdelib.problems.benchmark import Benchmark, record_lows


@kernel(_nrt=False)
def _multimodal(distance: Floats) -> float:
    total = 0.0
    for value in distance:
        total += (value - 0.5) ** 2 - cos(20 * pi * (value - 0.5))
    return 100 * (len(distance) + total)


@kernel(_nrt=False)
def _quadratic(distance: Floats) -> float:
    total = 0.0
    for value in distance:
        total += (value - 0.5) ** 2
    return total


@kernel(_nrt=False)
def _sphere(x: Floats, f: Floats, g: float, alpha: float, degenerate: bool) -> None:
    """Place f on the sphere of radius 1 + g; `degenerate` draws all angles but one to 45°."""
    radius = 1 + g
    for i in range(len(f) - 1):
        share = x[i] if alpha == 1 else x[i] ** alpha
        if degenerate and i > 0:
            share = 1 / (2 * (1 + g)) * (1 + 2 * g * share)
        f[len(f) - 1 - i] = radius * sin(share * pi / 2)
        radius *= cos(share * pi / 2)
    f[0] = radius


@kernel(_nrt=False)
def _dtlz1(x: Floats, f: Floats) -> None:
    rest = 0.5 * (1 + _multimodal(x[len(f) - 1 :]))
    for i in range(len(f) - 1):
        f[len(f) - 1 - i] = rest * (1 - x[i])
        rest *= x[i]
    f[0] = rest


@kernel(_nrt=False)
def _dtlz2(x: Floats, f: Floats) -> None:
    _sphere(x, f, _quadratic(x[len(f) - 1 :]), 1.0, False)


@kernel(_nrt=False)
def _dtlz3(x: Floats, f: Floats) -> None:
    _sphere(x, f, _multimodal(x[len(f) - 1 :]), 1.0, False)


@kernel(_nrt=False)
def _dtlz4(x: Floats, f: Floats) -> None:
    _sphere(x, f, _quadratic(x[len(f) - 1 :]), 100.0, False)


@kernel(_nrt=False)
def _dtlz5(x: Floats, f: Floats) -> None:
    _sphere(x, f, _quadratic(x[len(f) - 1 :]), 1.0, True)


@kernel(_nrt=False)
def _dtlz6(x: Floats, f: Floats) -> None:
    g = 0.0
    for value in x[len(f) - 1 :]:
        g += value**0.1
    _sphere(x, f, g, 1.0, True)


@kernel(_nrt=False)
def _dtlz7(x: Floats, f: Floats) -> None:
    m = len(f)
    total = 0.0
    for value in x[m - 1 :]:
        total += value
    g = 1 + 9 * total / (len(x) - m + 1)
    h = float(m)
    for i in range(m - 1):
        f[i] = x[i]
        h -= x[i] / (1 + g) * (1 + sin(3 * pi * x[i]))
    f[m - 1] = (1 + g) * h


# name: (objectives, the suite's k)
SUITE = {
    "DTLZ1": (_dtlz1, 5),
    "DTLZ2": (_dtlz2, 10),
    "DTLZ3": (_dtlz3, 10),
    "DTLZ4": (_dtlz4, 10),
    "DTLZ5": (_dtlz5, 10),
    "DTLZ6": (_dtlz6, 10),
    "DTLZ7": (_dtlz7, 20),
}


class DTLZ(Benchmark):
    """One of DTLZ1 to DTLZ7, with n_obj - 1 + k variables.

    The true front of DTLZ5 and DTLZ6 is given as the curve where g = 0. With four or more
    objectives, some Pareto-optimal points lie off that curve.
    """

    def __init__(self, name: str, n_obj: int | None, n_var: int | None) -> None:
        if n_obj is None:
            raise ValueError(f"{name} takes any number of objectives: say how many, as in n_obj=3")
        n_obj = integer("n_obj", n_obj, 2, MAX_OBJECTIVES)
        function, k = SUITE[name]
        n_var = n_obj - 1 + k if n_var is None else n_var
        n_var = integer(f"n_var of {name} with {n_obj} objectives", n_var, n_obj, MAX_VARIABLES)
        super().__init__(name, function, np.zeros(n_var), np.ones(n_var), n_obj)

    def _front(self, n_points: int) -> Floats:
        m = self.n_obj
        X = np.full((n_points, self.n_var), 0.5 if self.name == "DTLZ5" else 0.0)
        if self.name in ("DTLZ5", "DTLZ6"):
            X[:, 0] = np.linspace(0, 1, n_points)
            return self._rows(X)
        if self.name == "DTLZ7":
            grid = np.linspace(0, 1, 4_000_001)
            pieces = record_lows(-grid * (1 + np.sin(3 * pi * grid)))
            X[:, : m - 1] = pieces[(hammersley(n_points, m - 1) * len(pieces)).astype(int)]
            return self._rows(X)
        plane = np.vstack([np.eye(m), uniform_design(n_points - m, m)])
        if self.name == "DTLZ1":
            return 0.5 * plane
        return np.asarray(plane / np.linalg.norm(plane, axis=1, keepdims=True))
