"""The Hungarian method in its shortest-augmenting-path form, for more points than weights.

Points enter one at a time. Each weight has a price, and every seated point holds a weight that
minimises its cost less the price. The first n points fill the n seats. Each later one either
starts a chain of moves that unseats someone and lowers the total, or is turned away.

Prices from one generation are a close guess for the next, and keep most paths short.
"""

import numpy as np

from hdelib._jit import check_signals, kernel
from hdelib._types import Floats, Indices
from hdelib.kernels.columns import extreme, first_least

EMPTY = -1


@kernel
def assign(C: Floats, prices: Floats) -> Indices:
    """Return a distinct point for each weight, at the least total of C[point, weight].

    Any finite `prices` give the optimum, and are updated for the next call. A point after the
    first n takes a seat only for a strict gain.
    """
    n = len(prices)
    holder = np.full(n, EMPTY)
    scratch = (np.empty(n), np.empty(n), np.empty(n), np.empty(n, np.int64), np.empty(n, np.int64))
    for point in range(len(C)):
        if point == n:  # from here on, a price of C[holder, weight] means the holder gains nothing
            level = -np.inf
            for weight in range(n):
                level = max(level, C[holder[weight], weight] - prices[weight])
            for weight in range(n):
                prices[weight] += level
        _seat(C, point, prices, holder, *scratch)
        check_signals()
    return holder


@kernel(_nrt=False)
def _seat(
    C: Floats,
    point: int,
    prices: Floats,
    holder: Indices,
    distance: Floats,
    open_prices: Floats,
    reached_at: Floats,
    reached: Indices,
    source: Indices,
) -> None:
    """Run Dijkstra's search from a new point over the weights, and move holders along the path."""
    n = len(prices)
    costs = C[point]
    for weight in range(n):
        distance[weight] = costs[weight] - prices[weight]
    origin = extreme(distance, None, -1.0)
    full = point >= n
    if full and origin >= 0:
        return
    for weight in range(n):
        distance[weight] -= origin
        open_prices[weight] = prices[weight]
        source[weight] = EMPTY
    # The path ends at an empty seat or, in a full house, where the cheapest holder leaves.
    length, end, count = -origin if full else np.inf, EMPTY, 0
    while count < n:
        weight = first_least(distance)
        here = distance[weight]
        if here >= length:
            break
        if holder[weight] == EMPTY:
            length, end = here, weight
            break
        reached[count], reached_at[count] = weight, here
        count += 1
        distance[weight], open_prices[weight] = np.inf, -np.inf
        costs = C[holder[weight]]
        base = here + max(prices[weight] - costs[weight], 0.0 if full else -np.inf)
        if full and base < length:
            length, end = base, weight
        for other in range(n):
            onward = base + (costs[other] - open_prices[other])
            onward = onward if onward > here else here  # only rounding could make it less
            shorter = onward < distance[other]
            source[other] = weight if shorter else source[other]
            distance[other] = onward if shorter else distance[other]
    for i in range(count):
        prices[reached[i]] -= length - reached_at[i]
    while end != EMPTY:
        holder[end] = point if source[end] == EMPTY else holder[source[end]]
        end = source[end]
