"""What each entry of claims.yaml measures on the tables."""

import pandas as pd

from kinetic_hj_workflow.shared.tables import (
    Tables,
    fitted_order,
    highest,
    last_order,
    latest,
    lowest,
    rows,
    smallest_eps,
)


def explicit_stable(tables: Tables) -> float:
    return rows(tables["explicit_stability"], step="adapted").positive.mean(skipna=False)


def explicit_restriction(tables: Tables) -> dict:
    table = rows(tables["explicit_stability"], step="fixed")
    last = smallest_eps(table)
    sizes = {
        "largest": table.eps.max(),
        "eps": table.eps.min(),
        "over": highest(last.step_over_limit),
    }
    return {"fixed": last.positive.mean(skipna=False)} | sizes


def explicit_order_in_dt(tables: Tables, reading: str = "") -> dict:
    def order(table: pd.DataFrame, scheme: str = "explicit", skipped: int = 0) -> float:
        curve = rows(table, study="dt", scheme=scheme).iloc[skipped:]
        return fitted_order(curve.step, curve.error)

    if not reading:
        last = latest(rows(tables["explicit_grid"], grid="printed"))
        return {"positive": last.positive.mean(skipna=False), "over": lowest(last.step_over_limit)}
    if reading.startswith("stable"):
        return {"explicit": order(tables["convergence"], skipped=int(reading == "stable_finer"))}
    if reading == "seam_moved":
        every = tables["convergence_readings"]
        moved, with_seam = (rows(every, reading=name) for name in (reading, "with_seam"))
        return {
            "explicit": order(moved),
            "with_seam": order(with_seam),
            "nodal": order(moved.assign(error=moved.error_nodal)),
            "nodal_with_seam": order(with_seam.assign(error=with_seam.error_nodal)),
        }
    if reading == "same_grid":
        table = rows(tables["convergence_readings"], reading=reading)
        return {"gain": order(table, "ap") - order(table)}
    curve = rows(tables["convergence_timing"], reading=reading)
    return {"explicit": order(curve), "last": last_order(curve.step, curve.error)}
