"""From the data to notebooks, tables, figures and documents. docs/reports.md explains the files."""

import hashlib
import json
import os

import yaml

import hdelib
from hdelib._sources import fingerprint

CATALOGUE = yaml.safe_load((SOURCE / "workflow/catalogue.yaml").read_text(encoding="utf-8"))
PAPER, CAPTIONS = ROOT / "paper", (ROOT / "results/captions").absolute()
REPORT_PACKAGE = Path(hdelib.__file__).with_name("report")
REPORT_CODE = fingerprint(*REPORT_PACKAGE.rglob("*.py"))
RENDER = f"{PYTHON} -m hdelib.report"

NEEDED = ("hde", "mode", "readings", "ablation", "duel")
IN_PAPER = [name for name in STUDIES if name in NEEDED or name.startswith("probes")]
if OWN_STUDY or not set(NEEDED) <= set(STUDIES):
    IN_PAPER = []
# Every other study gets the general report, and so does the ablation, as an example.
OWN_REPORTS = {
    name: ROOT / "report" if OWN_STUDY else PAPER / "studies" / name
    for name in STUDIES
    if name not in IN_PAPER or name == "ablation"
}
REPORT_TARGETS = []


def digest_of(*files):
    """Sources count by content: a checkout or a copy changes their times, and nothing else."""
    return hashlib.sha256(b"".join(file.read_bytes() for file in sorted(files))).hexdigest()


def cells_of(notebook):
    """A notebook is executed in place, so its cells count as its source and its outputs do not."""
    cells = json.loads(notebook.read_bytes())["cells"]
    return hashlib.sha256(json.dumps(["".join(c["source"]) for c in cells]).encode()).hexdigest()


def copy_of(source, target):
    """The executed notebook is an output unless it is the source: Snakemake deletes outputs."""
    return [] if target.resolve() == source.resolve() else [target]


def files_of(notebook):
    for name, item in CATALOGUE[notebook].items():
        if item["kind"] == "figure":
            shown, others = ROOT / f"figures/{name}.png", [PAPER / f"figures/{name}.pdf"]
        else:
            shown, *others = (PAPER / f"tables/{name}.{end}" for end in ("csv", "tex", "typ"))
        labels = {"name": name, "kind": item["kind"]}
        yield report(str(shown), str(CAPTIONS / f"{name}.rst"), notebook, labels=labels)
        yield from others
    if notebook == "verdicts":
        yield from (DATA / f"{name}.csv" for name in ("agreement", "claims", "claim_tests"))


report: str(SOURCE / "workflow/report/workflow.rst")


if IN_PAPER:
    PAPER_DATA = sorted({file for name in IN_PAPER for file in study_data(name)})
    PAPER_INPUTS = digest_of(SOURCE / "workflow/catalogue.yaml", *SOURCE.glob("workflow/published/*.csv"))
    RENDERED = [str(file) for notebook in CATALOGUE for file in files_of(notebook)]
    REPORT_TARGETS += [*RENDERED, str(PAPER / "paper.pdf"), str(ROOT / "figures/README.md"), str(CAPTIONS)]

    for notebook in CATALOGUE:
        source, target = (folder / f"notebooks/{notebook}.ipynb" for folder in (SOURCE, ROOT))
        REPORT_TARGETS += map(str, copy_of(source, target))

        rule:
            name:
                f"render_{notebook}"
            input:
                PAPER_DATA,
            output:
                *files_of(notebook),
                *copy_of(source, target),
            log:
                LOGS / f"report/{notebook}.log",
            params:
                code=(REPORT_CODE, PAPER_INPUTS, cells_of(source)),
                notebook=[os.path.relpath(source), str(target)],
                paths=[f"root={ROOT}", f"workflow={os.path.relpath(SOURCE / 'workflow')}"],
            threads: 1
            resources:
                mem_mb=1000,
                runtime=20,
            shell:
                "{RENDER} notebook {params.notebook:q} --paths {params.paths:q} 2>&1 | tee {log:q}"

    rule write_paper:
        input:
            PAPER_DATA,
            TIMING,
            RENDERED,
        output:
            pdf=report(str(PAPER / "paper.pdf"), str(SOURCE / "workflow/report/workflow.rst"), "paper"),
            numbers=DATA / "numbers.json",
            gallery=ROOT / "figures/README.md",
            captions=directory(CAPTIONS),
        log:
            LOGS / "report/paper.log",
        params:
            code=(REPORT_CODE, digest_of(*REPORT_PACKAGE.glob("*.typ"))),
            text=digest_of(*SOURCE.glob("paper/*.typ"), *SOURCE.glob("paper/sections/*"), *SOURCE.glob("paper/*.bib")),
            folders=[str(ROOT), os.path.relpath(SOURCE)],
        threads: 1
        resources:
            mem_mb=1000,
            runtime=20,
        shell:
            "{RENDER} paper {params.folders:q} 2>&1 | tee {log:q}"


for study, folder in OWN_REPORTS.items():
    source = SOURCE / "notebooks/study.ipynb"
    target = ROOT / "notebooks/study.ipynb" if study in IN_PAPER else folder / "study.ipynb"
    caption = str(SOURCE / "workflow/report/study.rst")
    made = [folder / name for name in ("report.pdf", "README.md", "figures", "tables")]
    REPORT_TARGETS += map(str, [*made, *copy_of(source, target)])

    rule:
        name:
            f"report_{study}" if study.isidentifier() else f"report_{STUDIES.index(study)}"
        input:
            study_data(study),
        output:
            report(str(made[0]), caption, f"study {study}"),
            made[1],
            report(directory(made[2]), caption, f"study {study}", patterns=["{name}.png"]),
            report(directory(made[3]), caption, f"study {study}", patterns=["{name}.csv"]),
            *copy_of(source, target),
        log:
            LOGS / f"report/study_{study}.log",
        params:
            code=(REPORT_CODE, digest_of(*REPORT_PACKAGE.glob("*.typ")), cells_of(source)),
            notebook=[os.path.relpath(source), str(target)],
            paths=[f"data={DATA}", f"folder={folder}"],
            texts=[f"name={study}", f"link={os.path.relpath(target, folder)}"],
        threads: 1
        resources:
            mem_mb=1000,
            runtime=60,
        shell:
            "{RENDER} notebook {params.notebook:q} --paths {params.paths:q} "
            "--texts {params.texts:q} 2>&1 | tee {log:q}"
