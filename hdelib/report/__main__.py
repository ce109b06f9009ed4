"""The commands behind the rules of `workflow/rules/report.smk`."""

import argparse
import re
import sys
from pathlib import Path


def main() -> None:
    """Execute a notebook, or build the manuscript and the gallery."""
    parser = argparse.ArgumentParser(prog="python -m hdelib.report", description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    notebook = commands.add_parser("notebook", help="execute a notebook")
    notebook.add_argument("source", type=Path)
    notebook.add_argument("target", type=Path)
    notebook.add_argument("--paths", nargs="*", default=[], metavar="NAME=PATH")
    notebook.add_argument("--texts", nargs="*", default=[], metavar="NAME=TEXT")
    paper = commands.add_parser("paper", help="build paper/paper.pdf and figures/README.md")
    paper.add_argument("root", type=Path, help="the folder with the results")
    paper.add_argument("source", type=Path, help="the folder with the Snakefile")
    arguments = parser.parse_args()
    try:
        (_notebook if arguments.command == "notebook" else _paper)(arguments)
    except (ValueError, OSError) as error:
        sys.exit(f"Error: {error}")


# Each command imports only what it needs: the two share nothing, and both start slowly.
def _notebook(arguments: argparse.Namespace) -> None:
    from nbclient.exceptions import CellExecutionError

    from hdelib.report.notebooks import execute

    paths = {name: Path(path) for name, path in (pair.split("=", 1) for pair in arguments.paths)}
    texts = dict(pair.split("=", 1) for pair in arguments.texts)
    try:
        execute(arguments.source, arguments.target, {**paths, **texts})
    except CellExecutionError as error:
        uncoloured = re.sub(r"\x1b\[[0-9;]*m", "", str(error))
        print(uncoloured, file=sys.stderr)
        raise ValueError(f"{arguments.source} stopped: {error.evalue}") from None


def _paper(arguments: argparse.Namespace) -> None:
    from hdelib.report.replication.publish import captions, gallery_page, manuscript
    from hdelib.report.replication.sources import Replication

    paper = Replication(arguments.root, arguments.source / "workflow")
    manuscript(paper, arguments.source / "paper")
    gallery_page(paper, arguments.source / "paper")
    captions(paper, arguments.root / "results" / "captions")


if __name__ == "__main__":
    main()
