"""The workflow's steps: `python -m hdelib.study CONFIG run|export|collect [ARGUMENT ...]`."""

import json
import sys

from hdelib.study.errors import as_message
from hdelib.study.plan import Plan

if __name__ == "__main__":
    config, step, *arguments = sys.argv[1:]
    with as_message():
        getattr(Plan(json.loads(config)), step)(*arguments)
