"""Cut the region that only one point dominates into disjoint boxes.

The region starts as the box from the point to a corner that its nearest rivals set. The rival that
covers most of a box is its pivot: what the pivot leaves falls into one smaller box per objective,
and each of those is cut in turn. This is the splitting of Jaszkiewicz's QHV-II (2018), applied to
a contribution. Volumes are only ever added, so even tiny contributions keep their precision.
"""

from typing import NamedTuple

import numpy as np

from hdelib._jit import check_signals, kernel
from hdelib._types import Floats, Indices, Mask


class Cutter(NamedTuple):
    """Working memory for `cut`."""

    corner: Floats  # on return, the upper corner of the whole region
    rivals: Indices  # the points that reach into a box come first
    tally: Indices
    lower: Floats  # the boxes being cut, one for each depth
    upper: Floats
    frames: Indices  # for each depth: number of rivals, pivot, next objective


def new_cutter(n_obj: int, n_points: int) -> Cutter:
    """Allocate for fronts of up to `n_points`."""
    return Cutter(
        np.empty(n_obj),
        np.empty(n_points + 1, np.int64),
        np.empty(n_points, np.int64),
        np.empty((n_points + 1, n_obj)),
        np.empty((n_points + 1, n_obj)),
        np.empty((n_points + 1, 3), np.int64),
    )


@kernel(_nrt=False)
def _find_rivals(P: Floats, front: Mask, i: int, cutter: Cutter) -> int:
    """Set the corner of point i's region, and list the points that reach below it."""
    corner, tally, n = cutter.corner, cutter.tally, len(front)
    for j in range(n):
        tally[j] = 0 if front[j] else 2
    tally[i] = 2
    for k in range(len(P)):
        values, own = P[k], P[k, i]
        corner[k] = np.inf
        for j in range(n):
            tally[j] += values[j] > own
    for j in range(n):
        if tally[j] <= 1:  # worse in one objective at most, so it ends the region there
            for k in range(len(P)):
                if P[k, j] > P[k, i] or tally[j] == 0:
                    corner[k] = min(corner[k], max(P[k, j], P[k, i]))
    for j in range(n):
        tally[j] = front[j]
    tally[i] = 0
    for k in range(len(P)):
        values, limit = P[k], corner[k]
        for j in range(n):
            tally[j] &= values[j] < limit
    count = 0
    for j in range(n):
        cutter.rivals[count] = j
        count += tally[j]
    return count


@kernel(_nrt=False)
def _pivot(P: Floats, rivals: Indices, lower: Floats, upper: Floats, reference: Floats) -> int:
    """Return the rival that covers most of the box."""
    pivot, most = rivals[0], -1.0
    if len(rivals) > 1:
        for j in rivals:
            covered = 1.0
            for k in range(len(P)):
                top = upper[k] if upper[k] < reference[k] else reference[k]
                covered *= top - (P[k, j] if P[k, j] > lower[k] else lower[k])
            if covered > most:
                pivot, most = j, covered
    return int(pivot)


@kernel(_nrt=False)
def cut(
    P: Floats, front: Mask, i: int, reference: Floats, grain: float, boxes: Floats, cutter: Cutter
) -> tuple[int, float]:
    """Cut up the region that point i alone of the front dominates; return (boxes, their volume).

    All of the front must lie below `reference`, where volumes end. The boxes themselves end at
    infinity, and so hold for any reference point. As many as fit go into the columns of `boxes`:
    m rows of lower bounds, m rows of upper bounds, and the number of rivals that still reach in.
    That is 0 except in boxes that were left uncut because their volume is under `grain`.
    """
    m = len(P)
    rivals, lower, upper, frames = cutter.rivals, cutter.lower, cutter.upper, cutter.frames
    size = _find_rivals(P, front, i, cutter)
    for k in range(m):
        lower[0, k], upper[0, k] = P[k, i], cutter.corner[k]
        if upper[0, k] <= lower[0, k]:
            return 0, 0.0
    depth, count, total = 0, 0, 0.0
    while True:
        volume = 1.0
        for k in range(m):
            top = upper[depth, k] if upper[depth, k] < reference[k] else reference[k]
            volume *= top - lower[depth, k]
        if size == 0 or volume < grain:
            if count < boxes.shape[1]:
                for k in range(m):
                    boxes[k, count], boxes[m + k, count] = lower[depth, k], upper[depth, k]
                boxes[2 * m, count] = size
            count += 1
            total += volume
            depth -= 1
            if count % 65536 == 0:
                check_signals()
        else:
            frames[depth, 0], frames[depth, 2] = size, 0
            frames[depth, 1] = _pivot(P, rivals[:size], lower[depth], upper[depth], reference)

        # Find the next objective in which a pivot leaves something, going up as boxes run out.
        while True:
            if depth < 0:
                return count, total
            pivot, k = frames[depth, 1], frames[depth, 2]
            while k < m and P[k, pivot] <= lower[depth, k]:
                k += 1
            if k < m:
                break
            depth -= 1
        frames[depth, 2] = k + 1
        edge, size = P[k, pivot], 0
        for place in range(frames[depth, 0]):
            j = rivals[place]
            rivals[place], rivals[size] = rivals[size], j
            size += P[k, j] < edge
        for axis in range(m):
            lower[depth + 1, axis], upper[depth + 1, axis] = lower[depth, axis], upper[depth, axis]
        upper[depth + 1, k] = lower[depth, k] = edge
        depth += 1
