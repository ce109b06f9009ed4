"""Find a front's exact least hypervolume contributor, reusing the work of earlier steps.

A ledger keeps, for each member of the front, boxes that only this member dominates.

- A child takes a corner off some boxes, which one vectorised pass measures. If the child is
  rejected, the ledger stays as it was.
- A newcomer's corner is cut off for good, and the boxes stay complete.
- When a neighbour leaves, the boxes may be incomplete, but their volume is still a lower bound.
  They are cut anew only once that bound is the least of all.
- Boxes end at infinity, so a move of the reference point only needs them measured again.
"""

from typing import NamedTuple

import numpy as np

from hdelib._jit import kernel
from hdelib._types import Floats, Indices, Mask
from hdelib.kernels.boxes import Cutter, cut, new_cutter
from hdelib.kernels.columns import copy_into, count_marked, first_least

LEDGER_BYTES = 400_000_000  # at most; a member whose boxes do not fit is measured afresh each time


class Ledger(NamedTuple):
    """What is known of the front without the child. Points are numbered as in the population."""

    points: Floats
    member: Mask
    complete: Mask  # whether the boxes make up the member's whole contribution
    corners: Floats  # above all of a member's boxes
    boxes: Floats
    counts: Indices
    volumes: Floats
    reference: Floats  # where `volumes` end
    cutter: Cutter
    bounds: Floats  # from here on, scratch
    marks: Indices
    partial: Floats
    nowhere: Floats  # has room for no box


def new_ledger(n_obj: int, n_points: int, capacity: int | None = None) -> Ledger:
    """Allocate for `n_points`, the child included, with room for `capacity` boxes each."""
    rows = 2 * n_obj + 1
    if capacity is None:
        ample = 8 * 3 ** (n_obj - 1) * (1 + n_points // 500)
        capacity = min(ample, LEDGER_BYTES // (8 * rows * n_points))
    return Ledger(
        np.zeros((n_obj, n_points)),
        np.zeros(n_points, np.bool_),
        np.zeros(n_points, np.bool_),
        np.zeros((n_obj, n_points)),
        np.empty((n_points, rows, capacity)),
        np.zeros(n_points, np.int64),
        np.zeros(n_points),
        np.zeros(n_obj),
        new_cutter(n_obj, n_points),
        np.empty(n_points),
        np.empty((3, n_points), np.int64),
        np.empty((3, capacity)),
        np.empty((rows, 0)),
    )


@kernel(_nrt=False)
def least_contributor(P: Floats, front: Mask, reference: Floats, ledger: Ledger) -> int:
    """Return the column of the front's least contributor. The child, in the last, loses ties."""
    child = len(front) - 1
    bounds, cutter, nowhere = ledger.bounds, ledger.cutter, ledger.nowhere
    size = count_marked(front)
    if size <= max(2, child // 8):  # a few dominated points: not worth upsetting the ledger
        for i in range(child + 1):
            bounds[i] = np.inf
            if front[i]:
                bounds[i] = (
                    0.0 if size == 1 else cut(P, front, i, reference, 0.0, nowhere, cutter)[1]
                )
        least = first_least(bounds)
        return child if bounds[child] == bounds[least] else least

    own = cut(P, front, child, reference, 0.0, nowhere, cutter)[1] if front[child] else np.inf
    if own == 0:
        return child
    _enrol(P, front, reference, ledger)
    touched, settled = ledger.marks[0], ledger.marks[1]
    _mark_reached(P[:, child], ledger, touched)
    for i in range(child + 1):
        bounds[i] = ledger.volumes[i] if ledger.member[i] else np.inf
        settled[i] = ledger.complete[i]
    if front[child]:
        for i in range(child):
            if touched[i]:
                bounds[i] = _volume_without(P[:, child], i, ledger)
    while True:
        i = first_least(bounds)
        if front[child] and own <= bounds[i]:
            return child
        if settled[i]:
            return i
        _recut(i, ledger)
        settled[i] = True
        if not ledger.complete[i]:
            bounds[i] = cut(P, front, i, reference, 0.0, nowhere, cutter)[1]
        elif front[child]:
            bounds[i] = _volume_without(P[:, child], i, ledger)
        else:
            bounds[i] = ledger.volumes[i]


@kernel(_nrt=False)
def _enrol(P: Floats, front: Mask, reference: Floats, ledger: Ledger) -> None:
    """Bring the ledger in line with the front's present members and reference point."""
    n = len(front) - 1
    changed, reached, unbounded = ledger.marks[0], ledger.marks[1], ledger.marks[2]
    for i in range(n):
        changed[i] = front[i] != ledger.member[i]
        unbounded[i] = False
    for k in range(len(P)):
        now, before = P[k], ledger.points[k]
        for i in range(n):
            changed[i] |= now[i] != before[i]
        if reference[k] != ledger.reference[k]:
            ledger.reference[k] = reference[k]
            for i in range(n):
                unbounded[i] |= ledger.corners[k, i] == np.inf
    changes = 0
    for i in range(n):
        changes += changed[i]
    for i in range(n if changes else 0):
        if changed[i] and ledger.member[i]:
            ledger.member[i] = False
            _mark_reached(ledger.points[:, i], ledger, reached)
            for j in range(n):
                ledger.complete[j] &= not reached[j]
    for i in range(n if changes else 0):
        if changed[i]:
            copy_into(ledger.points[:, i], P[:, i])
            if front[i]:
                _mark_reached(P[:, i], ledger, reached)
                for j in range(n):
                    if reached[j]:
                        _cut_off(P[:, i], j, ledger)
                ledger.member[i], ledger.complete[i] = True, False
                ledger.counts[i], ledger.volumes[i] = 0, 0.0
    for i in range(n):
        if unbounded[i] and ledger.member[i]:
            _measure(i, ledger)


@kernel(_nrt=False)
def _mark_reached(point: Floats, ledger: Ledger, marks: Indices) -> None:
    """Mark the members whose regions `point` may reach into or border on."""
    for i in range(len(marks)):
        marks[i] = ledger.member[i]
    for k in range(len(point)):
        corners, value = ledger.corners[k], point[k]
        for i in range(len(marks)):
            marks[i] &= value <= corners[i]


@kernel(_nrt=False)
def _recut(i: int, ledger: Ledger) -> None:
    count, ledger.volumes[i] = cut(
        ledger.points, ledger.member, i, ledger.reference, 0.0, ledger.boxes[i], ledger.cutter
    )
    copy_into(ledger.corners[:, i], ledger.cutter.corner)
    ledger.counts[i] = min(count, ledger.boxes.shape[2])
    ledger.complete[i] = count == ledger.counts[i]
    if not ledger.complete[i]:
        _measure(i, ledger)


@kernel(_nrt=False)
def _measure(i: int, ledger: Ledger) -> None:
    ledger.volumes[i] = _volume_without(ledger.reference, i, ledger)  # which dominates nothing


@kernel(_nrt=False)
def _volume_without(point: Floats, i: int, ledger: Ledger) -> float:
    """Measure what `point` leaves of member i's boxes, as a sum of slabs with no cancellation."""
    m, count = len(point), ledger.counts[i]
    left, taken = ledger.partial[0, :count], ledger.partial[1, :count]
    left[:], taken[:] = 0.0, 1.0
    for k in range(m):
        lower, upper = ledger.boxes[i, k], ledger.boxes[i, m + k]
        value, limit = point[k], ledger.reference[k]
        for b in range(count):
            top = upper[b] if upper[b] < limit else limit
            edge = value if value > lower[b] else lower[b]
            edge = edge if edge < top else top
            left[b] = left[b] * (top - lower[b]) + taken[b] * (edge - lower[b])
            taken[b] *= top - edge
    total = 0.0
    for b in range(count):
        total += left[b]
    return total


@kernel(_nrt=False)
def _cut_off(point: Floats, i: int, ledger: Ledger) -> None:
    """Replace each of member i's boxes that `point` reaches into by the slabs that it leaves."""
    m, boxes, count = len(point), ledger.boxes[i], ledger.counts[i]
    hit = ledger.partial[2, :count]
    hit[:] = 1.0
    for k in range(m):
        upper, value = boxes[m + k], point[k]
        for b in range(count):
            hit[b] = hit[b] if value < upper[b] else 0.0
    any_hit = False
    for b in range(count - 1, -1, -1):
        if hit[b]:
            any_hit = True
            for k in range(m):
                if point[k] > boxes[k, b]:
                    if count < boxes.shape[1]:
                        copy_into(boxes[:, count], boxes[:, b])
                        boxes[m + k, count] = point[k]
                        count += 1
                    else:
                        ledger.complete[i] = False
                    boxes[k, b] = point[k]
            count -= 1
            copy_into(boxes[:, b], boxes[:, count])
    if any_hit:
        ledger.counts[i] = count
        _measure(i, ledger)
