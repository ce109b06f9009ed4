"""The tables that compare the algorithms of any study: hypervolume, ranks and CPU time."""

import numpy as np
import pandas as pd

from hdelib.report.scores import INSTANCE, against_first, samples, summary, tally
from hdelib.report.tables import BLANK, Cell, Row, Table, number
from hdelib.study.data import CELL, StudyData
from hdelib.study.statistics import ALPHA, friedman

_MARKS = {"win": " +", "tie": " ≈", "loss": " \N{MINUS SIGN}"}


def hypervolume_table(study: StudyData, whole_study: bool = False, flat: bool = False) -> Table:
    """Tabulate mean, deviation and median, with rank-sum marks and a win/tie/loss line.

    A `flat` table has the three numbers side by side, which suits a few algorithms.
    """
    data = summary(study).merge(against_first(study, whole_study), on=CELL, how="left")
    names = study.algorithms
    groups: list[list[Row]] = []
    for (problem, objectives), block in data.groupby(INSTANCE, sort=False):
        cells = {row.algorithm: _statistics(row, block) for row in block.itertuples()}
        columns = [cells.get(name, [Cell(BLANK)] * 3) for name in names]
        lead = [str(problem), str(objectives)]
        if flat:
            if not groups or (groups[-1][-1][0] != problem and len(groups[-1]) > 1):
                groups.append([])
            groups[-1].append([*lead, *(cell for column in columns for cell in column)])
        else:
            lines = zip(("mean", "sd", "median"), *columns, strict=True)
            groups.append([[*(["", ""] if i else lead), *line] for i, line in enumerate(lines)])
    counts = ["/".join(map(str, tally(data.outcome[data.algorithm == a]))) for a in names[1:]]
    span = 3 if flat else 1
    lead = ["Problem", "Obj.", *([] if flat else [""])]
    header: list[Row] = [[*lead, *(Cell(name, span=span) for name in names)]]
    if flat:
        header.append(["", "", *["mean", "sd", "median"] * len(names)])
    note = "The best mean and the best median are bold."
    if counts:
        line = [Cell(count, span=span) for count in ["", *counts]]
        groups.append([["win/tie/loss", *[""] * (len(lead) - 1), *line]])
        note += (
            f" Marks: better (+), worse (\N{MINUS SIGN}) or not shown to differ (≈) from "
            f"{names[0]}, by a two-sided rank-sum test at {ALPHA:.0%}, with Holm's correction "
            f"{'over the table' if whole_study else 'for each problem'}."
        )
        if data.runs.min() < 5:
            note += " With so few runs, the test can show little or nothing."
    align = "lrl"[: len(lead)] + "r" * span * len(names)
    return Table(data, align, header, groups, [note])


def _statistics(row: pd.Series, block: pd.DataFrame) -> list[Cell]:
    median = number(row.median) + _MARKS.get(row.outcome, "")
    return [
        Cell(number(row.mean), bold=0 < row.mean == block["mean"].max()),
        Cell(number(row.sd, 2)),
        Cell(median, bold=0 < row.median == block["median"].max()),
    ]


def rank_table(study: StudyData) -> Table:
    """Rank the algorithms by median hypervolume, on the problems that all of them ran."""
    names = study.algorithms
    complete = [row for row in samples(study).values() if len(row) == len(names)]
    medians = [[np.median(values) for values in row.values()] for row in complete]
    ranks, statistic, p = friedman(medians) if medians else ([np.nan] * len(names), np.nan, np.nan)
    data = pd.DataFrame({"algorithm": names, "mean_rank": ranks, "problems": len(medians)})
    data = data.assign(friedman=statistic, p=p).sort_values("mean_rank", kind="stable")
    note = (
        "Friedman's test needs two algorithms and two problems that all algorithms ran."
        if np.isnan(p)
        else f"Friedman's test on {len(medians)} problems: statistic {statistic:.2f} on "
        f"{len(names) - 1} degrees of freedom, p = {number(p, 2)} (chi-squared approximation)."
    )
    rows = [[row.algorithm, number(row.mean_rank, 3)] for row in data.itertuples()]
    return Table(data, "lr", [["Algorithm", "Mean rank"]], [rows], [note])


def runtime_table(study: StudyData) -> Table:
    """Tabulate the mean CPU seconds of a run."""
    rows = [
        [problem, str(objectives)]
        + [number(row[a].mean(), 3) if a in row else BLANK for a in study.algorithms]
        for (problem, objectives), row in samples(study, "seconds").items()
    ]
    header = [["Problem", "Obj.", *study.algorithms]]
    return Table(summary(study, "seconds"), "lr" + "r" * len(study.algorithms), header, [rows])
