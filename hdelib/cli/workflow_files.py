"""The files that make up the workflow. The wheel's build runs this too, so it imports no hdelib."""

import json
from collections.abc import Iterator
from pathlib import Path

PACKAGED = "_workflow"
"""The folder of the installed package that holds the workflow."""

_PATTERNS = (
    "Snakefile",
    "profiles/*/config.yaml",
    "workflow/**/*",
    "notebooks/*.ipynb",
    "paper/*.typ",
    "paper/*.bib",
    "paper/sections/*.typ",
    "examples/**/*",
)
_GENERATED = {"__pycache__", "output", "build"}


def source() -> Path:
    """The workflow's folder: inside the installed package, or else the checkout."""
    package = Path(__file__).resolve().parents[1]
    return package / PACKAGED if (package / PACKAGED).is_dir() else package.parent


def _without_outputs(data: bytes) -> bytes:
    notebook = json.loads(data)
    for cell in notebook["cells"]:
        if cell["cell_type"] == "code":
            cell.update(outputs=[], execution_count=None)
    return (json.dumps(notebook, indent=1, ensure_ascii=False) + "\n").encode()


def contents(folder: Path) -> Iterator[tuple[Path, bytes]]:
    """The relative path and content of each source file of the workflow in `folder`."""
    for pattern in _PATTERNS:
        for file in sorted(folder.glob(pattern)):
            path = file.relative_to(folder)
            if file.is_file() and not any(p in _GENERATED or p[0] == "." for p in path.parts):
                data = file.read_bytes()
                yield path, _without_outputs(data) if path.suffix == ".ipynb" else data
