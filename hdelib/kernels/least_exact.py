"""Find a front's exact least hypervolume contributor, measuring no more than that needs.

Every contribution is held in an interval. The two lowest are narrowed, by cutting their regions
ever finer and at last exactly, until one lies wholly below all others. Lower bounds come from the
ledger of earlier steps, so that most steps make one coarse cut: that of a child which then loses.
"""

from typing import NamedTuple

import numpy as np

from hdelib._jit import kernel
from hdelib._types import Floats, Indices, Mask
from hdelib.kernels.boxes import Cutter, cut, new_cutter
from hdelib.kernels.columns import count_marked, first_least
from hdelib.kernels.ledger import Ledger, lower_bounds, new_ledger, offer

FIRST_GRAIN = 0.02  # as a share of the runner-up's contribution
NEXT_GRAIN = 0.0005  # as a share of the interval that is left
EXACT = 4  # a point's fourth cut leaves nothing rough
FEW = 16  # a front this small may be cut afresh, which spares the ledger of the main front


class Search(NamedTuple):
    """The ledger, and working memory."""

    ledger: Ledger
    cutter: Cutter
    low: Floats
    high: Floats
    cuts: Indices  # how often each point has been cut in this step
    scale: Floats  # in one cell, a recent runner-up's contribution


def new_search(n_obj: int, n_points: int) -> Search:
    """Allocate for `n_points`, the child included."""
    capacity = min(max(2**n_obj, 4 ** (n_obj - 2)), 2048)
    return Search(
        new_ledger(n_obj, n_points - 1, capacity),
        new_cutter(n_obj, n_points, capacity, keeps_rough=False),
        np.empty(n_points),
        np.empty(n_points),
        np.empty(n_points, np.int64),
        np.zeros(1),
    )


@kernel(_nrt=False)
def least_contributor(P: Floats, front: Mask, reference: Floats, search: Search) -> int:
    """Return the column of the front's least contributor. The child, in the last, loses ties."""
    child, size = len(front) - 1, count_marked(front)
    low, high, cuts = search.low, search.high, search.cuts
    for i in range(child + 1):
        low[i], high[i], cuts[i] = 0.0 if front[i] else np.inf, np.inf, 0
    if size == 1:
        return first_least(low)
    booked = size > max(2, min(child // 8, FEW))
    if booked:
        lower_bounds(P, front, reference, search.ledger, low)
    while True:
        i = first_least(low)
        i = child if low[child] == low[i] else i
        least, low[i] = low[i], np.inf
        rival = first_least(low)
        low[i] = least
        if cuts[i] == EXACT or high[i] <= low[rival]:
            return i
        if booked and low[rival] > 0:
            search.scale[0] = low[rival]
        if cuts[rival] < cuts[i] and front[rival]:
            i = rival
        cuts[i] += 1
        grain = FIRST_GRAIN * search.scale[0] if cuts[i] == 1 else NEXT_GRAIN * (high[i] - low[i])
        grain = grain if cuts[i] < EXACT else 0.0
        count, clear, rough = cut(P, front, i, reference, grain, search.cutter)
        if rough == 0:
            low[i], high[i], cuts[i] = clear, clear, EXACT
        else:
            low[i], high[i] = max(low[i], clear), clear + rough
        low[i] = min(low[i], np.finfo(np.float64).max)  # infinity marks those outside the front
        if booked and i != child:
            offer(i, search.cutter.boxes, count, search.ledger)
