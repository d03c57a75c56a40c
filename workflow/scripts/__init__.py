"""The workflow's Python: config, then solver runs, then CSV tables, then figures and claims."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
