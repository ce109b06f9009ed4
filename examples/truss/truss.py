"""The four-bar plane truss: choose four cross-sections so that it is both light and stiff.

The volume is in the thousands of cm^3 and the displacement in the hundredths of a cm, so the
objectives are five orders of magnitude apart.
"""

import numpy as np

import hdelib

FORCE = 10.0  # kN
LENGTH = 200.0  # cm
ELASTICITY = 2e5  # kN / cm^2
STRESS = 10.0  # kN / cm^2, the most that a bar may bear

ROOT2 = np.sqrt(2.0)
AREA = FORCE / STRESS  # cm^2


def volume_and_displacement(X):
    """Map rows of four cross-sections to the truss's volume and its joint's displacement."""
    x1, x2, x3, x4 = X.T
    volume = LENGTH * (2 * x1 + ROOT2 * x2 + ROOT2 * x3 + x4)
    compliance = 2 / x1 + 2 * ROOT2 / x2 - 2 * ROOT2 / x3 + 2 / x4
    return np.column_stack([volume, FORCE * LENGTH / ELASTICITY * compliance])


truss = hdelib.Problem(
    volume_and_displacement,
    lower=[AREA, ROOT2 * AREA, ROOT2 * AREA, AREA],
    upper=[3 * AREA] * 4,
    n_obj=2,
)

# The same with both objectives near 1, for algorithms that do not scale them themselves.
scaled = hdelib.Problem(
    lambda X: volume_and_displacement(X) / [3000, 0.04], truss.lower, truss.upper, n_obj=2
)
