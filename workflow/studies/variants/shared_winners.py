"""MODE-LD+SS without the step of Algorithm 1 that takes a chosen individual out of the pool."""

from dataclasses import dataclass

from hdelib._types import Floats, Indices
from hdelib.algorithms.mode_ld_ss import MODELDSS
from hdelib.operators.scalar import tchebycheff


@dataclass(frozen=True)
class SharedWinners(MODELDSS):
    """One individual may be the best for many weights, and is then copied."""

    def _survivors(self, F: Floats, W: Floats) -> Indices:
        return tchebycheff(F - F.min(axis=0), W).argmin(axis=0)
