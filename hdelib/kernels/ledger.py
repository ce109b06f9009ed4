"""Lower bounds on a front's hypervolume contributions that last from one step to the next.

For each member, the ledger keeps some boxes that only this member dominates. They stay so when
another point leaves, and when the reference point moves out. A newcomer, or a reference point that
moves in, trims them. What a child would take from them is measured without changing anything.
"""

from typing import NamedTuple

import numpy as np

from hdelib._jit import kernel
from hdelib._types import Floats, Indices, Mask
from hdelib.kernels.columns import copy_into


class Ledger(NamedTuple):
    """What is known of the front. Points are numbered as in the population."""

    points: Floats  # as they were when last seen
    member: Mask
    boxes: Floats  # [member, m lower bounds and m upper bounds, box]
    counts: Indices
    volumes: Floats
    corners: Floats  # a member's boxes end below its column
    marks: Indices  # from here on, scratch
    partial: Floats


def new_ledger(n_obj: int, n_points: int, capacity: int) -> Ledger:
    """Allocate for `n_points`, with room for `capacity` boxes each."""
    return Ledger(
        np.zeros((n_obj, n_points)),
        np.zeros(n_points, np.bool_),
        np.empty((n_points, 2 * n_obj, capacity)),
        np.zeros(n_points, np.int64),
        np.zeros(n_points),
        np.zeros((n_obj, n_points)),
        np.empty((2, n_points), np.int64),
        np.empty((2, capacity)),
    )


@kernel(_nrt=False)
def lower_bounds(P: Floats, front: Mask, reference: Floats, ledger: Ledger, bounds: Floats) -> None:
    """Bound the contribution of each point of the front but the child, in the last column."""
    n = len(ledger.member)
    _enrol(P, front, ledger)
    for k in range(len(P)):
        corners, limit, beyond = ledger.corners[k], reference[k], 0
        for i in range(n):
            beyond += ledger.member[i] & (corners[i] > limit)
        for i in range(n if beyond else 0):
            if ledger.member[i] and corners[i] > limit:
                _trim_to_reference(k, limit, i, ledger)
    for i in range(n):
        bounds[i] = ledger.volumes[i] if ledger.member[i] else np.inf
    if front[n]:
        for i in _reached(P[:, n], ledger):
            bounds[i] = _volume_without(P[:, n], i, ledger)


@kernel(_nrt=False)
def offer(i: int, boxes: Floats, count: int, ledger: Ledger) -> None:
    """Keep these clear boxes for member i, if they hold more than its present ones."""
    m, volume = len(ledger.points), 0.0
    for b in range(count):
        volume += boxes[2 * m, b]
    if volume > ledger.volumes[i]:
        for row in range(2 * m):
            copy_into(ledger.boxes[i, row, :count], boxes[row])
        for k in range(m):
            ledger.corners[k, i] = -np.inf
            for b in range(count):
                ledger.corners[k, i] = max(ledger.corners[k, i], boxes[m + k, b])
        ledger.counts[i], ledger.volumes[i] = count, volume


@kernel(_nrt=False)
def _enrol(P: Floats, front: Mask, ledger: Ledger) -> None:
    """Find out who has joined or left the front since the last call."""
    n, changed = len(ledger.member), ledger.marks[0]
    for i in range(n):
        changed[i] = front[i] != ledger.member[i]
    for k in range(len(P)):
        now, before = P[k], ledger.points[k]
        for i in range(n):
            changed[i] |= now[i] != before[i]
    for i in range(n):
        if changed[i]:
            copy_into(ledger.points[:, i], P[:, i])
            ledger.member[i], ledger.counts[i], ledger.volumes[i] = front[i], 0, 0.0
            ledger.corners[:, i] = -np.inf
            if front[i]:
                for j in _reached(P[:, i], ledger):
                    _trim_to_newcomer(P[:, i], j, ledger)


@kernel(_nrt=False, inline="always")
def _reached(point: Floats, ledger: Ledger) -> Indices:
    """List the members whose boxes `point` may reach into."""
    marks, count = ledger.marks[1], 0
    marks[:] = 1
    for k in range(len(point)):
        corners, value = ledger.corners[k], point[k]
        for i in range(len(marks)):
            marks[i] &= value < corners[i]
    for i in range(len(marks)):
        mark, marks[count] = marks[i], i
        count += mark
    return marks[:count]


@kernel(_nrt=False, forceinline=True)
def _volume_without(point: Floats, i: int, ledger: Ledger) -> float:
    """Measure what `point` leaves of member i's boxes, as a sum of slabs with no cancellation."""
    m, count = len(point), ledger.counts[i]
    left, taken = ledger.partial[0], ledger.partial[1]
    for b in range(count):
        left[b], taken[b] = 0.0, 1.0
    for k in range(m):
        lower, upper, value = ledger.boxes[i, k], ledger.boxes[i, m + k], point[k]
        for b in range(count):
            edge = value if value > lower[b] else lower[b]
            edge = edge if edge < upper[b] else upper[b]
            left[b] = left[b] * (upper[b] - lower[b]) + taken[b] * (edge - lower[b])
            taken[b] *= upper[b] - edge
    total = 0.0
    for b in range(count):
        total += left[b]
    return total


@kernel(_nrt=False)
def _trim_to_newcomer(point: Floats, i: int, ledger: Ledger) -> None:
    """Shrink each of member i's boxes to the largest slab that `point` leaves of it."""
    m, boxes = len(point), ledger.boxes[i]
    total = 0.0
    for b in range(ledger.counts[i]):
        volume, axis, share = 1.0, -1, 0.0
        for k in range(m):
            width = boxes[m + k, b] - boxes[k, b]
            volume *= width
            spared = 1.0 if point[k] >= boxes[m + k, b] else (point[k] - boxes[k, b]) / width
            if spared > share:
                axis, share = k, spared
        if axis < 0:
            boxes[m, b] = boxes[0, b]
        else:
            boxes[m + axis, b] = min(boxes[m + axis, b], point[axis])
            total += volume * share
    ledger.volumes[i] = total


@kernel(_nrt=False)
def _trim_to_reference(k: int, limit: float, i: int, ledger: Ledger) -> None:
    """End member i's boxes at `limit` in objective k."""
    m, boxes = len(ledger.points), ledger.boxes[i]
    for b in range(ledger.counts[i]):
        boxes[k, b], boxes[m + k, b] = min(boxes[k, b], limit), min(boxes[m + k, b], limit)
    ledger.corners[k, i] = limit
    ledger.volumes[i] = _volume_without(ledger.corners[:, i], i, ledger)  # which takes nothing
