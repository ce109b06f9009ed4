"""The README's headline figures are those of the committed data."""

import csv
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).parents[1]
README = " ".join((ROOT / "README.md").read_text().replace("**", "").split())


def test_the_verdict_counts_are_the_committed_ones():
    with (ROOT / "paper/data/agreement.csv").open(newline="") as file:
        rows = list(csv.DictReader(file))
    count = Counter(row["verdict"] for row in rows)
    wide = sum(row["wide"] == "True" for row in rows)
    assert (
        f"Of the {len(rows)} published numbers, {count['match']} match ours, {count['close']} are "
        f"close, {count['differs']} differ and {count['undetermined']} cannot be judged."
    ) in README
    assert f"Of the matches, {wide} rest on wide scatter." in README
