"""What each claim of claims.yaml measures on the tables."""

import numpy as np
import pandas as pd

from kinetic_hj_workflow.shared.tables import NoRowsError, Tables, highest, rows


def _rise(tables: Tables, scheme: str, first: int) -> dict:
    table = rows(tables["minimum_change"], scheme=scheme)
    return {"rise": highest(table.rise[table.step >= first])}


def _by_time(table: pd.DataFrame, index: str | list[str], values: str) -> pd.DataFrame:
    if table.t.nunique() < 2:
        raise NoRowsError("a change needs two times")
    return table.pivot(index=index, columns="t", values=values)


def minimum_decays(tables: Tables, reading: str = "") -> dict:
    return _rise(tables, "limit", 1 if reading == "first_step" else 2)


def minimum_settles(tables: Tables) -> dict:
    profiles = _by_time(rows(tables["minimum"], scheme="limit"), "x", "minimum").to_numpy().T
    first = np.ptp(profiles[0])
    change = np.abs(profiles[-1] - profiles[-2]).max()
    return {"change": change / first, "range": np.ptp(profiles[-1]) / first}


def minimum_rises(tables: Tables) -> dict:
    return _rise(tables, "ap", 2)
