"""From study files to the data that reports read. hdelib/study/receipts.py explains the outputs."""

STEP = f"{PYTHON} -m hdelib.study"


rule run_algorithm:
    output:
        receipt=PLAN.results / "receipts/run/{job}.{key,[0-9a-f]+}.json",
    log:
        LOGS / "run/{job}.{key}.log",
    params:
        plan=lambda wildcards: PLAN.arguments,
    priority: lambda wildcards: PLAN.job(wildcards.job).weight
    threads: 1
    resources:
        mem_mb=1000,
        runtime=240,
    message:
        "run {wildcards.job}"
    shell:
        "{STEP} {params.plan:q} run {wildcards.job:q} {wildcards.key} 2>&1 | tee {log:q}"


for study in STUDIES:

    rule:
        name:
            f"export_{study}" if study.isidentifier() else f"export_{STUDIES.index(study)}"
        input:
            receipts=[PLAN.job_receipt(job) for job in PLAN.jobs(study)],
        output:
            data=PLAN.study_files(study),
            rows=PLAN.runs_table(study),
            receipt=PLAN.export_receipt(study),
        log:
            LOGS / f"export/{study}.log",
        params:
            plan=lambda wildcards: PLAN.arguments,
            study=study,
        threads: 1
        resources:
            mem_mb=1000,
            runtime=120,
        message:
            "export the data of {params.study}"
        shell:
            "{STEP} {params.plan:q} export {params.study:q} 2>&1 | tee {log:q}"


rule collect_runs:
    input:
        rows=[PLAN.runs_table(study) for study in STUDIES],
        receipts=[PLAN.export_receipt(study) for study in STUDIES],
    output:
        runs=RUNS_CSV,
        timing=TIMING,
        receipt=PLAN.collect_receipt,
    log:
        LOGS / "collect.log",
    params:
        plan=lambda wildcards: PLAN.arguments,
    threads: 1
    resources:
        mem_mb=500,
        runtime=10,
    message:
        "collect {output.runs}"
    shell:
        "{STEP} {params.plan:q} collect 2>&1 | tee {log:q}"


rule data:
    """Stop at the data, without reports."""
    input:
        PLAN.receipts,
    message:
        "the data is up to date"
