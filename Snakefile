"""Study files -> runs -> scores -> notebooks -> paper. See docs/workflow.md."""

import shlex
import sys
from pathlib import Path

from snakemake.utils import min_version

from hdelib.study.errors import as_message
from hdelib.study.plan import Plan
from hdelib.study.supervisor import Supervisor

min_version("9.27")

with as_message():
    PLAN = Plan(config)
    if PLAN.experiments and workflow.is_main_process:
        PLAN.check()

SOURCE = Path(workflow.basedir).resolve()
PYTHON = shlex.quote(sys.executable)
ROOT, DATA, LOGS = PLAN.root, PLAN.data, PLAN.results / "logs"
RUNS_CSV, TIMING = str(PLAN.runs_csv), str(PLAN.timing)
STUDIES, OWN_STUDY, REDUCED = list(PLAN.files), PLAN.own_study, bool(PLAN.reduction)
SUPERVISOR = Supervisor(PLAN)


def study_data(name):
    return [RUNS_CSV, *map(str, PLAN.study_files(name))]


if PLAN.experiments:

    include: "workflow/rules/experiments.smk"


include: "workflow/rules/report.smk"


rule all:
    default_target: True
    input:
        PLAN.receipts if PLAN.experiments else [],
        REPORT_TARGETS,
    message:
        "everything is up to date"


onstart:
    SUPERVISOR.start()


onsuccess:
    SUPERVISOR.finish(workflow.resource_settings.cores, REPORT_TARGETS)
