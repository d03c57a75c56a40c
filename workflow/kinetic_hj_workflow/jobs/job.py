"""Make a function into a command:  python -m SCRIPT OUTPUT... --inputs LIST <<< PARAMETERS

The parameters are JSON, and become the function's keyword arguments. The function also gets
`inputs`, if there are any. It returns a dict of tables, text or bytes, whose keys are the stems or
the suffixes of the output files.
"""

import argparse
import json
import logging
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from kinetic_hj_workflow import PACKAGE, ROOT, ProjectError
from kinetic_hj_workflow.jobs import storage
from kinetic_hj_workflow.jobs.fingerprint import fingerprint, how_to_restore

READS = ["start.sh"]  # start.sh runs this command, so editing it reruns every job


class JobError(Exception):
    """A failure whose message says all that the user needs, so that no traceback is shown."""


def encode(content: object) -> bytes:
    if hasattr(content, "to_csv"):
        content = content.to_csv(index=False, float_format="%.10g", lineterminator="\n")
    return content if isinstance(content, bytes) else str(content).encode()


def run(function: Callable[..., Any]) -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("output", type=Path, nargs="*")
    parser.add_argument("--inputs", type=Path, help="a file that names one input on each line")
    args = parser.parse_args()
    lines = args.inputs.read_bytes().split(b"\n") if args.inputs else []
    inputs = [Path(os.fsdecode(line)) for line in lines if line]
    file = Path(sys.argv[0]).resolve().relative_to(PACKAGE)
    script = ".".join(file.with_suffix("").parts)
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    try:
        _make(function, script, json.load(sys.stdin.buffer), inputs, args.output)
        return
    except (JobError, ProjectError) as error:
        logging.error(error)
    except MemoryError:
        logging.error(f"{script} ran out of memory. Try --cores 1, or smaller grids.")
    except OSError as error:
        logging.error(f"{script} failed: {_explain(error)}")
    except Exception:
        logging.exception(f"{script} failed")
    sys.exit(1)


def _explain(error: OSError) -> str:
    path = Path(str(error.filename)).resolve()
    if isinstance(error, FileNotFoundError) and path.is_relative_to(ROOT / "docs"):
        return how_to_restore(path)
    return str(error)


def _make(
    function: Callable[..., Any],
    script: str,
    parameters: dict,
    inputs: list[Path],
    outputs: list[Path],
) -> None:
    for path in inputs:
        if not storage.is_verified(path):
            raise JobError(f"{path} is not from the current code and config; run the target again.")
    record = {
        "script": script,
        "code_sha256": fingerprint(script).code,
        "parameters": parameters,
        "inputs": {path.name: storage.record_of(path)["sha256"] for path in inputs},
        **fingerprint(script).software,
        "key": storage.key(script, parameters, inputs),
    }
    results = function(**parameters, inputs=inputs) if inputs else function(**parameters)
    for path in outputs:
        name = path.stem if path.stem in results else path.suffix
        if name not in results:
            raise JobError(
                f"{script} returns {', '.join(results)}, and not {path.stem}, which its "
                "outputs.yaml lists; give both the same name."
            )
        storage.store(path, encode(results[name]), record)
