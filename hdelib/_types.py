"""Names for the array types in signatures."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.int64]
Mask = NDArray[np.bool_]
Rng = np.random.Generator
Populations = Iterator[tuple[Floats, Floats]]
"""What an algorithm yields: (X, F) of the first population, then after each generation."""
