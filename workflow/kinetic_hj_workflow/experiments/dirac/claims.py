"""What each claim of claims.yaml measures on the tables."""

import pandas as pd

from kinetic_hj_workflow.shared.tables import Tables, highest, latest, rows


def _cusp(table: pd.DataFrame) -> dict:
    last = latest(table)
    return {"distance": highest((last.phi - last.kernel).abs()) / highest(last.kernel)}


def one_cusp(tables: Tables, reading: str = "") -> dict:
    parity = tables["dirac_parity"]
    return _cusp(parity[parity.nx % 2 == 0] if reading else rows(tables["dirac"], sources=1))


def two_cusps(tables: Tables) -> dict:
    return _cusp(rows(tables["dirac"], sources=2))
