"""What each claim of claims.yaml measures on the tables."""

import numpy as np
import pandas as pd

from kinetic_hj_workflow.shared.tables import (
    ROUNDING,
    Tables,
    fitted_order,
    highest,
    latest,
    lowest,
    rows,
    smallest_eps,
)


def _distance(table: pd.DataFrame, scheme: str, axis: str) -> dict:
    limit = rows(table, scheme="limit").pivot(index=axis, columns="t", values="phi")
    other = smallest_eps(rows(table, scheme=scheme)).pivot(index=axis, columns="t", values="phi")
    return {"distance": highest((other - limit).abs() / (limit.max() - limit.min()))}


def ap_limit(tables: Tables) -> dict:
    table = smallest_eps(tables["ap_error"])
    return {"phi": highest(table.error), "mu": highest(table.error_mu)}


def uniform_cost(tables: Tables) -> dict:
    steps = latest(tables["ap_error"]).steps
    return {
        "steps": highest(steps) / lowest(steps),
        "stable": highest(tables["ap_error"].overshoot),
    }


def ap_aligns_in_x(tables: Tables) -> dict:
    return _distance(tables["ap_in_x"], "ap", "x")


def explicit_misses_in_x(tables: Tables) -> dict:
    return _distance(tables["ap_in_x"], "explicit", "x")


def peaks(tables: Tables) -> dict:
    def largest(curve: pd.DataFrame, order: int) -> float:
        return highest(np.abs(np.diff(curve.phi, order)))

    ap, limit = (
        latest(rows(tables["ap_in_x"], scheme="ap")),
        rows(tables["ap_in_x"], scheme="limit"),
    )
    return {
        "sharpening": largest(smallest_eps(ap), 2) / largest(rows(ap, eps=ap.eps.max()), 2),
        "slope": largest(latest(limit), 1) / largest(rows(limit, t=limit.t.min()), 1),
    }


def ap_aligns_in_v(tables: Tables) -> dict:
    return _distance(tables["ap_in_v"], "ap", "v")


def explicit_fails_in_v(tables: Tables) -> dict:
    table = smallest_eps(rows(tables["ap_in_v"], scheme="explicit"))
    return {"fast": np.isinf(table.phi[table.v.abs() > table.v.max() / 2]).mean()}


def rate_in_eps(tables: Tables, smallest_eps: float, reading: str = "") -> dict:
    table = tables["ap_error"]
    if reading == "printed_weights":
        table = rows(tables["weights_error"], weights="printed")
    if reading == "mu":
        table = table.assign(error=table.error_mu)
    table = table[table.eps >= smallest_eps if reading in ("", "bound") else table.error > ROUNDING]
    rates = [fitted_order(curve.eps, curve.error) for t, curve in table.groupby("t") if t]
    if reading == "bound":
        return {"at_least": lowest(rates)}
    return {"lowest": lowest(rates), "highest": highest(rates)}
