"""Carry out one job of the workflow: call a function, and store what it returns.

The function gets the job's arguments, and `inputs` if it has any. It returns a dict whose keys are
the stems or the suffixes of the outputs, and whose values are tables, text or bytes.
"""

import argparse
import gc
import json
import logging
import os
import sys
import time
from importlib import import_module
from pathlib import Path

from scripts import storage


def encode(content: object) -> bytes:
    if hasattr(content, "to_csv"):
        content = content.to_csv(index=False, float_format="%.10g", lineterminator="\n")
    return content if isinstance(content, bytes) else str(content).encode()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("job", type=json.loads)
    parser.add_argument("--log", type=Path, required=True)
    parser.add_argument("--inputs", type=Path, nargs="*")
    parser.add_argument("--outputs", type=Path, nargs="*")
    args = parser.parse_args()
    logging.basicConfig(
        level=logging.INFO,
        format=f"[{args.log.stem}] %(message)s" if args.outputs else "%(message)s",
        handlers=[logging.StreamHandler(), logging.FileHandler(args.log, "w", encoding="utf-8")],
    )
    for library in ("fontTools", "matplotlib"):
        logging.getLogger(library).setLevel(logging.ERROR)
    os.environ["MPLBACKEND"] = "Agg"
    module, name = args.job["call"].split(":")
    arguments = args.job["arguments"] | ({"inputs": args.inputs} if args.inputs else {})
    try:
        results = getattr(import_module(f"scripts.{module}"), name)(**arguments)
    except Exception:
        logging.exception("failed")
        sys.exit(1)
    for path in args.outputs:
        key = path.stem if path.stem in results else path.suffix
        storage.write_sealed(path, encode(results[key]))
    with args.log.open("a", encoding="utf-8") as log:
        print(f"done in {time.process_time():.1f} s of CPU", file=log)


if __name__ == "__main__":
    # Most jobs are short, and would spend a tenth of their time collecting cycles.
    gc.set_threshold(100_000)
    main()
    gc.freeze()
