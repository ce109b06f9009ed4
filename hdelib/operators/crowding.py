"""NSGA-II's selection by front and crowding distance (Deb, Pratap, Agarwal and Meyarivan, 2002)."""

import numpy as np

from hdelib._jit import kernel
from hdelib._types import Floats, Indices
from hdelib.operators.dominance import pareto_ranks


def crowded_selection(F: Floats, n: int) -> tuple[Indices, Floats]:
    """Return the n best rows of F and their crowding distances within their whole fronts."""
    ranks = pareto_ranks(F)
    crowding = np.zeros(len(F))
    for values in np.ascontiguousarray(F.T):
        _add_gaps(values, ranks, np.lexsort((values, ranks)), crowding)
    best = np.lexsort((-crowding, ranks))[:n]
    return best, crowding[best]


@kernel(_nrt=False)
def _add_gaps(values: Floats, ranks: Indices, order: Indices, crowding: Floats) -> None:
    """Add one objective's share; `order` lists the points by front, then by that objective."""
    start = 0
    for end in range(len(order)):
        if end + 1 == len(order) or ranks[order[end + 1]] != ranks[order[end]]:
            extent = values[order[end]] - values[order[start]]
            if extent > 0:
                crowding[order[start]] = crowding[order[end]] = np.inf
                for i in range(start + 1, end):
                    crowding[order[i]] += (values[order[i + 1]] - values[order[i - 1]]) / extent
            start = end + 1
