"""Count the uniform samples that each point alone dominates, testing 128 points at a time.

Each objective is divided into 256 bins, so one random byte places a sample in it. A table holds,
for every bin, the set of points that lie in lower bins. Intersecting these sets over the objectives
gives the points that surely dominate the sample; the next bins' sets give those that may. Only
where the two differ, and it matters, is the sample's place within its bins drawn and compared.
"""

from typing import Any, NamedTuple

import numpy as np
from llvmlite import ir
from numba.core import cgutils, types
from numba.cpython.unsafe.numbers import trailing_zeros
from numba.extending import intrinsic
from numpy.typing import NDArray

from hdelib._jit import check_signals, kernel
from hdelib._types import Floats, Indices, Mask, Rng

BINS = 256
BLOCK = 128  # points in a set of two words
BATCH = 1024  # samples at a time, to stay in the processor's cache

Words = NDArray[np.uint64]


class Sieve(NamedTuple):
    """Working memory for `count_hits`."""

    table: Words  # [block, objective, bin, word]
    scaled: Floats  # the points, in units of bins
    noise: Words
    bins: NDArray[np.uint8]  # the same memory, as [sample, objective]
    alive: Indices  # the samples that may yet be hits, each with a tally in its upper bits
    place: Floats


def new_sieve(n_obj: int, n_points: int) -> Sieve:
    """Allocate for fronts of up to `n_points`."""
    noise = np.empty(BATCH * n_obj // 8, np.uint64)
    return Sieve(
        np.empty((-(-n_points // BLOCK), n_obj, BINS + 1, 2), np.uint64),
        np.empty((n_points, n_obj)),
        noise,
        noise.view(np.uint8).reshape(BATCH, n_obj),
        np.empty(BATCH + 1, np.int64),
        np.empty(n_obj),
    )


@intrinsic
def _ones(typing_context: Any, word: Any) -> Any:
    """Count the bits that are set."""
    return types.int64(types.uint64), lambda _, builder, __, arguments: builder.ctpop(arguments[0])


@intrinsic
def _dominators(typing_context: Any, table: Any, bins: Any) -> Any:
    """AND table[k, bins[k] : bins[k] + 2] over all k, in a vector register.

    The four words are the points of one block that surely dominate a sample, and those that may.
    """
    result = types.UniTuple(types.uint64, 4)

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        sets, sample = (
            context.make_array(kind)(context, builder, value)
            for kind, value in zip(signature.args, arguments, strict=True)
        )
        word = ir.IntType(64)
        vector = ir.VectorType(word, 4)
        common = cgutils.alloca_once_value(builder, vector([-1] * 4))
        with cgutils.for_range(builder, sample.nitems) as loop:
            chosen = builder.zext(builder.load(builder.gep(sample.data, [loop.index])), word)
            row = builder.add(builder.mul(loop.index, word(BINS + 1)), chosen)
            start = builder.gep(sets.data, [builder.mul(row, word(2))])
            words = builder.load(builder.bitcast(start, vector.as_pointer()), align=8)
            builder.store(builder.and_(builder.load(common), words), common)
        lanes = [builder.extract_element(builder.load(common), word(i)) for i in range(4)]
        return context.make_tuple(builder, result, lanes)

    return result(table, bins), generate


@kernel(_nrt=False)
def _fill(noise: Words, rng: Rng) -> None:
    """Fill with SplitMix64 (Steele, Lea and Flood, 2014), which vectorises, from a fresh seed."""
    seed = np.uint64(rng.random() * 2.0**53)
    for i in range(len(noise)):
        z = seed + np.uint64(i) * np.uint64(0x9E3779B97F4A7C15)
        z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
        z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
        noise[i] = z ^ (z >> np.uint64(31))


@kernel(_nrt=False)
def _tabulate(P: Floats, inside: Mask, lower: Floats, upper: Floats, sieve: Sieve) -> None:
    table = sieve.table
    for block in range(len(table)):
        for k in range(len(P)):
            sets = table[block, k]
            for b in range(BINS + 1):
                sets[b, 0] = sets[b, 1] = 0
            for j in range(block * BLOCK, min((block + 1) * BLOCK, len(inside))):
                if inside[j]:
                    scaled = (P[k, j] - lower[k]) / (upper[k] - lower[k]) * BINS
                    sieve.scaled[j, k] = scaled
                    above = int(scaled) + 1 if scaled < BINS else BINS
                    sets[above, j % BLOCK // 64] |= np.uint64(1) << np.uint64(j % 64)
            first = second = np.uint64(0)
            for b in range(BINS + 1):
                first, second = first | sets[b, 0], second | sets[b, 1]
                sets[b, 0], sets[b, 1] = first, second


@kernel(_nrt=False)
def _sift(count: int, sieve: Sieve) -> int:
    """List the samples that at most one point surely dominates and at least one may."""
    alive, bins = sieve.alive, sieve.bins
    sure, possible = 1 << 32, 1 << 16  # units of the two tallies, above the sample's number
    for i in range(count):
        alive[i] = i
    for block in range(len(sieve.table)):
        table, kept = sieve.table[block], np.uint64(0)
        unfinished = block + 1 < len(sieve.table)
        for i in range(count):
            entry = alive[i]
            a, b, c, d = _dominators(table, bins[entry & 0xFFFF])
            entry += (_ones(a) + _ones(b)) * sure + ((c | d) != 0) * possible
            alive[kept] = entry
            kept += np.uint64((entry < 2 * sure) & ((entry >= possible) | unfinished))
        count = int(kept)
    return count


@kernel(_nrt=False)
def _owner(sample: int, sieve: Sieve, rng: Rng) -> int:
    """Return the one point that dominates the sample, or -1."""
    bins, owner, placed = sieve.bins[sample], -1, False
    for block in range(len(sieve.table)):
        a, b, c, d = _dominators(sieve.table[block], bins)
        while c | d:
            low = c != 0
            word, sure = (c, a) if low else (d, b)
            bit = word & (~word + np.uint64(1))
            c, d = (c ^ bit, d) if low else (c, d ^ bit)
            j = block * BLOCK + (0 if low else 64) + np.int64(trailing_zeros(word))
            dominates = True
            if not sure & bit:
                if not placed:
                    placed = True
                    for k in range(len(bins)):
                        sieve.place[k] = bins[k] + rng.random()
                for k in range(len(bins)):
                    dominates &= sieve.scaled[j, k] <= sieve.place[k]
            if dominates:
                if owner >= 0:
                    return -1
                owner = j
    return owner


@kernel(_nrt=False)
def count_hits(
    P: Floats,
    inside: Mask,
    counted: Mask,
    lower: Floats,
    upper: Floats,
    samples: int,
    hits: Indices,
    sieve: Sieve,
    rng: Rng,
) -> None:
    """Write the hits of the `counted` points, for samples between `lower` and `upper`.

    Only the points `inside` the box take part. A sample that hits a point that is not counted is
    drawn again.
    """
    _tabulate(P, inside, lower, upper, sieve)
    for j in range(len(hits)):
        hits[j] = 0 if counted[j] else hits[j]
    while samples:
        check_signals()
        count = min(samples, BATCH)
        samples -= count
        _fill(sieve.noise[: (count * len(P) + 7) // 8], rng)
        for i in range(_sift(count, sieve)):
            owner = _owner(sieve.alive[i] & 0xFFFF, sieve, rng)
            if owner >= 0:
                hits[owner] += counted[owner]
                samples += not counted[owner]
