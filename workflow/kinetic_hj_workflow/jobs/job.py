"""Make a function into a command:  python -m SCRIPT OUTPUT... --input FILE... <<< PARAMETERS

The parameters are JSON, and become the function's keywords. It also gets `inputs`, if there are
any. It returns tables, text or bytes, under the stems or the suffixes of the outputs.
"""

import argparse
import gc
import json
import logging
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from kinetic_hj_workflow import PACKAGE
from kinetic_hj_workflow.jobs import storage
from kinetic_hj_workflow.jobs.fingerprint import fingerprint


def encode(content: object) -> bytes:
    if hasattr(content, "to_csv"):
        content = content.to_csv(index=False, float_format="%.10g", lineterminator="\n")
    return content if isinstance(content, bytes) else str(content).encode()


def run(function: Callable[..., Any]) -> None:
    parser = argparse.ArgumentParser(usage=__doc__, fromfile_prefix_chars="@")
    parser.add_argument("output", type=Path, nargs="*")
    parser.add_argument("--input", type=Path, nargs="*", default=[])
    parser.add_argument("--log", type=Path)
    args = parser.parse_args()
    path = Path(sys.argv[0]).resolve().relative_to(PACKAGE)
    script, parameters = ".".join(path.with_suffix("").parts), json.load(sys.stdin.buffer)
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    if args.log:
        args.log.parent.mkdir(parents=True, exist_ok=True)
        logging.root.addHandler(logging.FileHandler(args.log, "w", encoding="utf-8"))
    code, software = fingerprint(script)
    record: dict = {"script": script, "code_sha256": code, "parameters": parameters, "inputs": {}}
    record |= software | {"key": storage.key(script, parameters, args.input)}
    try:
        for path in args.input:
            if not (made := storage.verified(path)):
                logging.error(f"{path} is not from today's code and config; run the target again.")
                sys.exit(1)
            record["inputs"][path.name] = made["sha256"]
        results = function(**parameters | ({"inputs": args.input} if args.input else {}))
    except Exception:
        logging.exception(f"{script} failed")
        sys.exit(1)
    for path in args.output:
        content = results[path.stem if path.stem in results else path.suffix]
        storage.store(path, encode(content), record)
    gc.freeze()  # nothing need be collected on the way out
