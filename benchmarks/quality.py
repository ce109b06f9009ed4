"""Whether our NSGA-II, SPEA2 and MOEA/D reach the same hypervolumes as pymoo's."""

from collections.abc import Iterator

import numpy as np
from scipy.stats import mannwhitneyu

from benchmarks.peers import run_pymoo
from benchmarks.runs import QUICK_GENERATIONS, Runner, Setting, run_ours
from benchmarks.tables import Row
from hdelib._types import Floats
from hdelib.algorithms.moead import MOEAD
from hdelib.algorithms.nsga2 import NSGA2
from hdelib.algorithms.spea2 import SPEA2
from hdelib.indicators.hypervolume import hypervolume
from hdelib.problems.catalogue import get_problem

POP_SIZE = 36  # even, and the size of a lattice with two and with three objectives
GENERATIONS = 100
SEEDS = 20
PROBLEMS = [("ZDT1", 2, 10), ("ZDT3", 2, 10), ("DTLZ2", 3, 12)]


def twins(pop_size: int) -> list[NSGA2 | SPEA2 | MOEAD]:
    """Return the three algorithms, all with Deb's operators, which are the ones pymoo has."""
    return [NSGA2(pop_size), SPEA2(pop_size, variator="deb"), MOEAD(pop_size, neighbours=10)]


def scores(runner: Runner, setting: Setting, seeds: int) -> Floats:
    """Return the hypervolume that each seed reaches."""
    return np.array([hypervolume(runner(setting, s), setting.reference) for s in range(seeds)])


def quality(quick: bool) -> Iterator[Row]:
    """Yield both libraries' scores for each algorithm and problem."""
    generations, seeds = (QUICK_GENERATIONS, 3) if quick else (GENERATIONS, SEEDS)
    for algorithm in twins(POP_SIZE):
        for name, n_obj, n_var in PROBLEMS:
            setting = Setting(
                get_problem(name, n_obj, n_var), algorithm, generations, [1.1] * n_obj
            )
            ours, theirs = (scores(runner, setting, seeds) for runner in (run_ours, run_pymoo))
            yield {
                "algorithm": algorithm.label,
                "problem": name,
                "ours": _summary(ours),
                "pymoo": _summary(theirs),
                "difference of medians": f"{np.median(ours) / np.median(theirs) - 1:+.2%}",
                "rank-sum p": f"{mannwhitneyu(ours, theirs).pvalue:.2g}",
            }


def _summary(values: Floats) -> str:
    return f"{np.median(values):.4f} ({values.mean():.4f} ± {values.std(ddof=1):.4f})"
