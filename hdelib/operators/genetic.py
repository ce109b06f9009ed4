"""Simulated binary crossover (SBX) and polynomial mutation, in their bounded forms."""

from typing import NamedTuple

import numpy as np

from hdelib._jit import kernel
from hdelib._types import Floats, Indices, Rng


class Variation(NamedTuple):
    """The operators' settings for one problem."""

    lower: Floats
    upper: Floats
    crossover_prob: float
    crossover_eta: float
    mutation_prob: float
    mutation_eta: float
    least_gap: float  # parents closer than this share of a variable's range are not crossed in it
    swap_crossed: float  # the chance that the children trade a variable that was crossed
    swap_uncrossed: float  # the same for one that was not
    nearer_bound: bool  # whether the nearer bound limits a mutation in both directions


# name: (least_gap, swap_crossed, swap_uncrossed, nearer_bound)
VARIATORS = {
    "deb": (1e-14, 0.5, 0.0, False),  # Deb's NSGA-II program
    "pisa": (0.0, 0.5, 0.5, True),  # PISA: a uniform crossover, then SBX
    "no-swap": (1e-14, 0.0, 0.0, False),  # each child stays on its own parent's side
}


@kernel(_nrt=False)
def _crossed(own: float, other: float, u: float, lower: float, upper: float, eta: float) -> float:
    """Return the SBX value on the side of the parent `own`, for the random number u."""
    room = own - lower if own < other else upper - own
    u *= 2 - (1 + 2 * room / abs(own - other)) ** -(eta + 1)
    spread = (u if u <= 1 else 1 / (2 - u)) ** (1 / (eta + 1))
    return float(min(max(0.5 * (own + other + spread * (own - other)), lower), upper))


@kernel(_nrt=False)
def crossover(a: Floats, b: Floats, child: Floats, twin: Floats, v: Variation, rng: Rng) -> None:
    """Cross the parents a and b into `child` and, unless it is empty, `twin`."""
    mating = rng.random() < v.crossover_prob
    for j in range(len(a)):
        first, second, lower, upper = a[j], b[j], v.lower[j], v.upper[j]
        cross = (
            mating and rng.random() < 0.5 and abs(first - second) > v.least_gap * (upper - lower)
        )
        swap = v.swap_crossed if cross else v.swap_uncrossed
        if mating and swap > 0 and rng.random() < swap:
            first, second = second, first
        u = rng.random() if cross else 0.0
        child[j] = _crossed(first, second, u, lower, upper, v.crossover_eta) if cross else first
        if len(twin):
            twin[j] = _crossed(second, first, u, lower, upper, v.crossover_eta) if cross else second


@kernel(_nrt=False)
def mutate(x: Floats, v: Variation, rng: Rng) -> None:
    """Apply polynomial mutation to x in place."""
    power = v.mutation_eta + 1
    for j in range(len(x)):
        lower, upper = v.lower[j], v.upper[j]
        if rng.random() < v.mutation_prob and lower < upper:
            u = 2 * rng.random()
            u, sign, room = (u, -1, x[j] - lower) if u < 1 else (2 - u, 1, upper - x[j])
            if v.nearer_bound:
                room = min(x[j] - lower, upper - x[j])
            step = 1 - (u + (1 - u) * (1 - room / (upper - lower)) ** power) ** (1 / power)
            x[j] = min(max(x[j] + sign * step * (upper - lower), lower), upper)


@kernel(_nrt=False)
def breed_one(a: Floats, b: Floats, child: Floats, v: Variation, rng: Rng) -> None:
    """Make one mutated child of the parents a and b."""
    crossover(a, b, child, child[:0], v, rng)
    mutate(child, v, rng)


@kernel
def breed(X: Floats, couples: Indices, v: Variation, rng: Rng) -> Floats:
    """Return as many children as X has rows: two for each couple of row numbers."""
    children = np.empty((2 * len(couples), X.shape[1]))
    for i in range(len(couples)):
        child, twin = children[2 * i], children[2 * i + 1]
        crossover(X[couples[i, 0]], X[couples[i, 1]], child, twin, v, rng)
        mutate(child, v, rng)
        mutate(twin, v, rng)
    return children[: len(X)]
