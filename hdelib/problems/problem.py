"""A box-bounded problem whose objectives are all minimised."""

import copy
import sys
from collections.abc import Callable
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from hdelib._checks import MAX_OBJECTIVES, MAX_VARIABLES, flag, integer
from hdelib._types import Floats
from hdelib.kernels.evaluation import Evaluator


class Problem:
    """Minimise `func` between the bounds `lower` and `upper`.

    >>> problem = Problem(lambda X: np.c_[X[:, 0] ** 2, (X[:, 0] - 2) ** 2], [-5], [5], n_obj=2)
    >>> problem.evaluate([[0], [2]]).tolist()
    [[0.0, 4.0], [4.0, 0.0]]

    `func` maps an (n, n_var) array to (n, n_obj). With `vectorized=False` it maps one point to its
    `n_obj` values. It gets a copy of the points, and must return finite numbers. A single number
    for one of the bounds stands for all variables, and equal bounds fix a variable.
    """

    def __init__(
        self,
        func: Callable[[Floats], ArrayLike],
        lower: ArrayLike,
        upper: ArrayLike,
        n_obj: int,
        vectorized: bool = True,
        name: str | None = None,
    ) -> None:
        if not callable(func):
            raise TypeError(f"func must be a function of the variables, not {func!r}")
        self._func = func
        self._vectorized = flag("vectorized", vectorized)
        self._spent = np.zeros(1, np.int64)
        self.lower, self.upper = _bounds(lower, upper)
        self.n_var = len(self.lower)
        self.n_obj = integer("n_obj", n_obj, 2, MAX_OBJECTIVES)
        self.name = name or str(getattr(func, "__name__", "problem"))

    def __repr__(self) -> str:
        return f"<{self.name}: {self.n_var} variables, {self.n_obj} objectives>"

    def evaluate(self, X: ArrayLike) -> Floats:
        """Return the (n, n_obj) objectives of the (n, n_var) points X."""
        points = np.asarray(X, dtype=float)
        if points.ndim != 2 or points.shape[1] != self.n_var:
            raise ValueError(
                f"{self.name} takes an array of shape (n, {self.n_var}), a point in each row, "
                f"not {points.shape}"
            )
        if len(points) == 0:
            return np.empty((0, self.n_obj))
        if self._vectorized:
            F = self._values(points, (len(points), self.n_obj))
        else:
            F = np.array([self._values(x, (self.n_obj,)) for x in points])
        if not np.isfinite(F).all():
            row = np.isfinite(F).all(axis=1).argmin()
            raise ValueError(
                f"{self.name} returned {F[row].tolist()} at x = {_show(points[row])}. "
                "Objectives must be finite: narrow the bounds, or return a large penalty there."
            )
        self._spent[0] += len(points)
        return F

    def _values(self, points: Floats, shape: tuple[int, ...]) -> Floats:
        """Call the function, and insist on real numbers of the given shape."""
        returned = self._func(points.copy())
        try:
            values = np.asarray(returned)
            if values.dtype.kind not in "cUS" and values.shape == shape:
                return values.astype(float, order="C")
            found = f"{values.dtype} values of shape {values.shape}"
        except (TypeError, ValueError):
            found = f"a {type(returned).__name__} that is no array of numbers"
        hint = " If it takes one point at a time, pass vectorized=False." * self._vectorized
        raise ValueError(
            f"{self.name} returned {found} at x = {_show(np.atleast_2d(points)[0])}, "
            f"where real numbers of shape {shape} are needed.{hint}"
        )

    def _for_run(self) -> Self:
        """Return a copy that counts its own evaluations, from zero."""
        fresh = copy.copy(self)
        fresh._spent = np.zeros(1, np.int64)
        fresh.lower, fresh.upper = _bounds(self.lower, self.upper)
        return fresh

    def _evaluator(self) -> Evaluator:
        """Return the handle through which a compiled loop evaluates one point at a time."""
        x, f = np.empty(self.n_var), np.empty(self.n_obj)

        def fill() -> None:
            f[:] = self.evaluate(x[None])[0]

        self._fill = fill  # kernels hold only its id, so it must live as long as the run
        return Evaluator(id(fill), False, x, f, self._spent)


def as_problem(problem: Any) -> Problem:
    """Return a Problem as it is, and wrap an unconstrained pymoo problem."""
    if isinstance(problem, Problem):
        return problem
    pymoo = sys.modules.get("pymoo.core.problem")
    if pymoo is None or not isinstance(problem, pymoo.Problem):
        raise TypeError(
            f"expected a hdelib.Problem or a pymoo problem, not {problem!r}. Wrap a function as "
            "Problem(func, lower, upper, n_obj), or take a benchmark from get_problem(name)."
        )
    name = type(problem).__name__
    if problem.n_ieq_constr or problem.n_eq_constr:
        raise ValueError(
            f"{name} has constraints ({problem.n_ieq_constr} inequalities, {problem.n_eq_constr} "
            "equalities), and hdelib handles only bounds. Fold them into the objectives as "
            "penalties if that suits the problem."
        )
    continuous = problem.vtype is None or np.issubdtype(problem.vtype, np.floating)
    if getattr(problem, "vars", None) or not continuous or not problem.has_bounds():
        raise ValueError(f"{name} must have real variables only, with bounds xl and xu")
    return Problem(
        lambda X: problem.evaluate(X, return_values_of=["F"]),
        problem.xl,
        problem.xu,
        problem.n_obj,
        name=name,
    )


def _bounds(lower: ArrayLike, upper: ArrayLike) -> tuple[Floats, Floats]:
    try:
        low, high = np.array(lower, dtype=float), np.array(upper, dtype=float)
    except (TypeError, ValueError):
        raise TypeError("lower and upper must be lists of numbers, one for each variable") from None
    if max(low.ndim, high.ndim) > 1 or (low.ndim == high.ndim and low.shape != high.shape):
        raise ValueError(
            "lower and upper must be flat lists of equal length, one number for each variable, "
            f"not of shapes {low.shape} and {high.shape}"
        )
    low, high = (side.copy() for side in np.broadcast_arrays(*np.atleast_1d(low, high)))
    integer("the number of variables", len(low), 1, MAX_VARIABLES)
    with np.errstate(all="ignore"):
        width = high - low
    for wrong, fix in (
        (~np.isfinite(width), "must be finite: give the widest range that makes sense"),
        (width < 0, "are reversed: swap lower and upper"),
    ):
        if wrong.any():
            i = wrong.argmax()
            raise ValueError(f"the bounds of variable {i}, [{low[i]}, {high[i]}], {fix}")
    return low, high


def _show(x: Floats) -> str:
    """Spell a point out in full precision, so that the failure can be repeated."""
    return str(x.tolist()) if len(x) <= 200 else f"{str(x[:200].tolist())[:-1]}, ...]"
