"""Our speed beside that of peers and plain baselines, each pair with a target."""

from collections.abc import Callable, Iterator
from functools import partial
from statistics import geometric_mean

from benchmarks import baselines, peers
from benchmarks.runs import Measurement, Setting, measure, run_ours, study_setting
from benchmarks.scoring import measure_scoring
from benchmarks.tables import Row, figure

OUR_SEEDS = 5
_MODE_PROBLEMS = [("ZDT1", 2), ("DTLZ2", 3)]
_HDE_PROBLEMS = [("ZDT1", 2), ("DTLZ1", 3), ("DTLZ1", 10), ("DTLZ2", 3), ("DTLZ2", 10)]


def _verdict(ratio: float, target: float | None) -> Row:
    outcome = f"{target:g}x, {'met' if ratio >= target else '**missed**'}" if target else ""
    return {"speed-up": f"{figure(ratio)}x", "target": outcome}


def _row(name: str, peer: str, ours: Measurement, theirs: Measurement, target: float | None) -> Row:
    return {
        "ours": name,
        "seconds": figure(ours.seconds),
        "hypervolume": figure(ours.hypervolume, 5),
        "peer or baseline": peer,
        "its seconds": figure(theirs.seconds),
        "its hypervolume": figure(theirs.hypervolume, 5) or "same run",
        **_verdict(theirs.seconds / ours.seconds, target),
    }


def _against(
    study: str,
    label: str,
    problems: list[tuple[str, int]],
    peer: str,
    measure_peer: Callable[[Setting], Measurement],
    target: float,
    quick: bool,
) -> Iterator[Row]:
    for problem, n_obj in problems:
        setting = study_setting(study, label, problem, n_obj, quick)
        ours = measure(run_ours, setting, OUR_SEEDS)
        yield _row(f"{label}, {setting}", peer, ours, measure_peer(setting), target)


def _hde(quick: bool) -> Iterator[Row]:
    ratios = []
    for problem, n_obj in _HDE_PROBLEMS:
        setting = study_setting("hde", "HDE", problem, n_obj, quick)
        ours = measure(run_ours, setting, OUR_SEEDS)
        plain = measure(baselines.run_plain_hde, setting, OUR_SEEDS)
        ratios.append(plain.seconds / ours.seconds)
        yield _row(f"HDE, {setting}", "NumPy and SciPy", ours, plain, None)
    yield {"ours": "HDE, geometric mean of these", **_verdict(geometric_mean(ratios), 2)}


def _scoring(quick: bool) -> Iterator[Row]:
    for n_obj in (8,) if quick else (8, 9, 10):
        name = f"exact hypervolume, {n_obj} objectives, mean front"
        yield _row(name, "faster of pygmo and moocore", *measure_scoring(n_obj, quick), 2)


_moocore = partial(baselines.measure_steps, baselines.choose_by_moocore, seeds=1)
_sampler = partial(baselines.measure_steps, baselines.choose_by_sampling, seeds=2)
_pymoo = partial(measure, peers.run_pymoo, seeds=1)
_pygmo = partial(measure, peers.run_pygmo_nsga2, seeds=OUR_SEEDS)

ROWS: dict[str, Callable[[bool], Iterator[Row]]] = {
    "sms5": partial(
        _against, "hde", "SMS-EMOA", [("DTLZ2", 5)], "moocore's contributions †", _moocore, 200
    ),
    "sms3": partial(_against, "hde", "SMS-EMOA", [("DTLZ2", 3)], "pymoo", _pymoo, 100),
    "appsms": partial(
        _against,
        "hde",
        "appSMS-EMOA",
        [("DTLZ2", 5), ("DTLZ2", 10)],
        "plain compiled sampler †",
        _sampler,
        50,
    ),
    "hde": _hde,
    "nsga2": partial(_against, "mode", "NSGA-II", _MODE_PROBLEMS, "pygmo", _pygmo, 1.5),
    "moead": partial(_against, "mode", "MOEA/D", _MODE_PROBLEMS, "pymoo", _pymoo, 100),
    "spea2": partial(_against, "mode", "SPEA2", _MODE_PROBLEMS, "pymoo", _pymoo, 50),
    "hypervolume": _scoring,
}
