"""What each claim of claims.yaml measures on the tables."""

from itertools import combinations

import numpy as np
import pandas as pd

from kinetic_hj_workflow.shared.tables import (
    NoRowsError,
    Tables,
    highest,
    latest,
    lowest,
    rows,
    smallest_eps,
)


def _by_time(table: pd.DataFrame, index: str | list[str], values: str) -> pd.DataFrame:
    if table.t.nunique() < 2:
        raise NoRowsError("a change needs two times")
    return table.pivot(index=index, columns="t", values=values)


def _amplitudes(table: pd.DataFrame) -> pd.DataFrame:
    """The limit and AP schemes, by time and increasing ε."""
    return table[table.scheme != "explicit"].pivot(index="t", columns="eps", values="amplitude")


def _fall(curve: pd.DataFrame) -> float:
    return 1 - curve.amplitude.iloc[-1] / np.interp(curve.t.max() / 2, curve.t, curve.amplitude)


def relaxation(tables: Tables) -> dict:
    return {"spread": highest(latest(rows(tables["amplitude_long"], scheme="ap", eps=1)).spread)}


def mixing_remains(tables: Tables) -> dict:
    table = tables["amplitude_long"]
    curve, limit = rows(table, scheme="ap", eps=0.1), rows(table, scheme="limit")
    return {"fall": _fall(curve), "left": curve.amplitude.iloc[-1] / limit.amplitude.iloc[-1]}


def mixing_weakens(tables: Tables, start: float) -> dict:
    curves = _amplitudes(rows(tables["amplitude_long"], scheme="ap"))
    if curves.shape[1] < 2:
        raise NoRowsError("an order needs two values of ε")
    late = curves[curves.index >= start * curves.index.max()]
    return {"ordered": (np.diff(late, axis=1) < 0).all(axis=1).mean()}


def persistence(tables: Tables) -> dict:
    phi = latest(rows(tables["persistence_profile"], scheme="limit")).phi.to_numpy()
    slope = np.sign((np.roll(phi, -1) - phi).round(8))
    slope = slope[slope != 0]  # a well may be flat at the bottom
    wells = np.sum(slope > np.roll(slope, 1))
    return {"fall": _fall(rows(tables["amplitude_long"], scheme="limit")), "wells": wells}


def ap_amplitude(tables: Tables) -> dict:
    limit, nearest = _amplitudes(tables["amplitude_long"]).to_numpy().T[:2]
    return {"distance": highest(np.abs(nearest - limit)) / limit[-1]}


def explicit_settles(tables: Tables, reading: str = "") -> dict:
    limit = highest(latest(rows(tables["amplitude_long"], scheme="limit")).amplitude)

    def measure(curve: pd.DataFrame) -> dict:
        return {"fall": _fall(curve), "ratio": curve.amplitude.iloc[-1] / limit}

    if reading == "each":
        runs = tables["amplitude_explicit"].groupby(["eps", "t_end"], sort=False)
        return {f"ε = {eps:g} to t = {t:g}": measure(curve) for (eps, t), curve in runs}
    return measure(smallest_eps(rows(tables["amplitude_long"], scheme="explicit")))


def curves_meet(tables: Tables, start: float, end: float, flat: float, reading: str = "") -> dict:
    def window(curves: pd.DataFrame) -> pd.DataFrame:
        return curves[(curves.index >= start) & (curves.index <= end)]

    def measure(curves: pd.DataFrame) -> dict:
        curvature = window(curves.diff().diff().shift(-1)).iloc[:, -1].round(8)
        return {
            "inflexions": np.count_nonzero(np.diff(np.sign(curvature[curvature.abs() > 0]))),
            "gap": lowest(np.ptp(window(curves).to_numpy(), axis=1)) / highest(curves),
        }

    groups = tables["amplitude_short"].groupby(["weights", "dt"], sort=False)
    (_, ours), *others = ((key, _amplitudes(table)) for key, table in groups)
    if reading == "each":
        return {f"{weights} weights, Δt = {dt:g}": measure(c) for (weights, dt), c in others}
    if reading == "any_pair":
        gaps = [window(ours[a] - ours[b]) for a, b in combinations(ours, 2)]
        return {"crossings": sum(gap.min() < 0 < gap.max() for gap in gaps)}
    if reading == "bend":
        limit = ours[0]
        moving = (limit - limit.iloc[-1]).abs() > flat * np.ptp(limit)
        return {"bend": highest(limit.index[moving.shift(fill_value=True)])}
    return measure(ours)


def parabola(tables: Tables, reading: str = "") -> dict:
    phi = _by_time(tables["persistence_phase"], ["x", "v"], "phi")
    gaussian = phi.index.get_level_values("v").to_numpy()[:, None] ** 2 / 2
    minimum = phi.groupby("x").transform("min").to_numpy()
    gap = np.abs(phi.to_numpy() - minimum - gaussian).max(axis=0).round(6)  # the table's digits
    measured = {"shape": gap[-1] / gaussian.max()}
    if reading != "by_eye":
        measured["closing"] = gap[-1] / gap[-2] if gap[-1] else 0.0
    return measured | {"structure": np.ptp(minimum[:, -1]) / np.ptp(minimum[:, 0])}
