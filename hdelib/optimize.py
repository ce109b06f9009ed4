"""Run one algorithm on one problem."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from hdelib._checks import MAX_EVALUATIONS, MAX_GENES, MAX_POP_SIZE, integer
from hdelib._types import Floats, Populations, Rng
from hdelib.operators.dominance import nondominated
from hdelib.problems.benchmark import Benchmark
from hdelib.problems.problem import Problem, as_problem


class Algorithm(Protocol):
    """What `minimize` needs of an algorithm. An optional `check(problem)` may refuse a problem."""

    @property
    def pop_size(self) -> int:
        """The evaluations that the first population, and then each generation, may spend."""

    def evolve(self, problem: Problem, generations: int, rng: Rng) -> Populations:
        """Yield (X, F) of the first population, and again after each generation.

        Evaluate only through `problem.evaluate`, and draw random numbers only from `rng`.
        """


@dataclass(frozen=True, eq=False)
class Result:
    """The distinct nondominated members of the final population, and the evaluations spent."""

    X: Floats
    F: Floats
    evaluations: int


def minimize(
    problem: Any,
    algorithm: Algorithm,
    generations: int,
    seed: int | None = None,
    callback: Callable[[int, Floats, Floats], object] | None = None,
) -> Result:
    """Minimise a `Problem` or a pymoo problem with `pop_size * (generations + 1)` evaluations.

    >>> from hdelib import HDE, get_problem
    >>> minimize(get_problem("ZDT1"), HDE(pop_size=20), generations=4, seed=1).evaluations
    100

    The same `seed` gives the same result, and None a fresh one. `callback(evaluations, X, F)`
    gets a copy of the whole population at the start and after each generation.
    """
    check_run(problem, algorithm, generations)
    if callback is not None and not callable(callback):
        raise TypeError(f"callback must be a function of (evaluations, X, F), not {callback!r}")
    rng = np.random.default_rng(None if seed is None else integer("seed", seed, 0))
    counted = as_problem(problem)._for_run()
    name, budget = type(algorithm).__name__, int(algorithm.pop_size) * (int(generations) + 1)
    populations, latest = algorithm.evolve(counted, generations, rng), None
    if not isinstance(populations, Iterator):
        raise TypeError(f"{name}.evolve must be a generator: yield (X, F) instead of returning it")
    for _ in range(generations + 1):
        try:
            latest = next(populations)
        except StopIteration:  # a user's algorithm may finish early
            break
        except RuntimeError as error:
            if isinstance(error.__cause__, StopIteration) and str(error).startswith("generator"):
                raise error.__cause__ from None  # the user's own, which Python has wrapped
            raise
        if counted._spent[0] > budget:
            raise ValueError(
                f"{name} spent {counted._spent[0]} evaluations, past its budget of "
                f"pop_size * (generations + 1) = {budget}"
            )
        if callback is not None:
            callback(int(counted._spent[0]), *_population(latest, counted, name))
    if latest is None:
        raise ValueError(f"{name}.evolve yielded nothing; it must yield (X, F) every generation")
    X, F = _population(latest, counted, name)
    distinct = {X[i].tobytes() + F[i].tobytes(): i for i in np.flatnonzero(nondominated(F))}
    keep = list(distinct.values())
    return Result(X[keep], F[keep], int(counted._spent[0]))


def check_run(problem: Any, algorithm: Algorithm, generations: int) -> None:
    """Raise whatever `minimize` would refuse these arguments for, without any work."""
    problem = as_problem(problem)
    if isinstance(algorithm, type):
        raise TypeError(f"algorithm must be an instance: write {algorithm.__name__}()")
    if not (hasattr(algorithm, "pop_size") and callable(getattr(algorithm, "evolve", None))):
        raise TypeError(
            f"{algorithm!r} is no algorithm: it needs pop_size and evolve(problem, generations, "
            "rng). Wrap a pymoo algorithm in hdelib.PymooAlgorithm."
        )
    size = integer("pop_size", algorithm.pop_size, 1, MAX_POP_SIZE)
    integer("pop_size times the number of variables", size * problem.n_var, 1, MAX_GENES)
    integer("generations", generations, 0, MAX_EVALUATIONS // size - 1)
    if hasattr(algorithm, "check"):
        algorithm.check(problem)


def warm_up(problem: Any, algorithm: Algorithm) -> None:
    """Compile or load the kernels of a run, so that it can be timed. No user's code is called."""
    problem = as_problem(problem)
    if not isinstance(problem, Benchmark):
        columns = np.arange(problem.n_obj) % problem.n_var
        problem = Problem(lambda X: X[:, columns], problem.lower, problem.upper, problem.n_obj)
    if type(algorithm).__module__.startswith("hdelib.algorithms."):
        minimize(problem, algorithm, generations=1, seed=0)
    else:
        nondominated(problem.evaluate([problem.lower, problem.upper]))


def _population(yielded: Any, problem: Problem, name: str) -> tuple[Floats, Floats]:
    """Check and copy what an algorithm yielded."""
    try:
        X, F = (np.array(part, dtype=float, order="C") for part in yielded)
    except (TypeError, ValueError):
        raise ValueError(f"{name}.evolve must yield pairs (X, F) of arrays") from None
    if X.shape[1:] != (problem.n_var,) or F.shape != (len(X), problem.n_obj) or not len(X):
        raise ValueError(
            f"{name}.evolve yielded shapes {X.shape} and {F.shape}, where (n, {problem.n_var}) "
            f"and (n, {problem.n_obj}) are needed"
        )
    if not (np.isfinite(F).all() and (problem.lower <= X).all() and (problem.upper >= X).all()):
        raise ValueError(f"{name}.evolve yielded a point outside the bounds, or NaN or infinity")
    return X, F
