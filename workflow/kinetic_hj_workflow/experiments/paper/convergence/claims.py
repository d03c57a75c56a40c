"""What each entry of claims.yaml measures on the tables."""

import pandas as pd

from kinetic_hj_workflow.experiments.paper.convergence.root_law import fine_grids, root_law
from kinetic_hj_workflow.shared.tables import (
    ROUNDING,
    NoRowsError,
    Tables,
    fitted_order,
    highest,
    lowest,
    rows,
)

INNER_SHARE = 0.9  # of the box: this much of it counts as away from the seam


def runs_move(tables: Tables) -> float:
    return lowest(tables["convergence"].moved)


def _errors(table: pd.DataFrame, study: str, column: str = "error") -> pd.DataFrame:
    """The errors of a study, by step and scheme."""
    return rows(table, study=study).pivot(index="step", columns="scheme", values=column)


def _orders(errors: pd.DataFrame, *schemes: str) -> dict:
    """Each is fitted to all the coarse grids."""
    if absent := [scheme for scheme in schemes if scheme not in errors]:
        raise NoRowsError(f"the {absent[0]} scheme did not run in this study")
    return {scheme: fitted_order(errors.index.to_series(), errors[scheme]) for scheme in schemes}


def _lowest_order(errors: pd.DataFrame, *schemes: str) -> float:
    return lowest(list(_orders(errors, *schemes).values()))


def _ratio(errors: pd.DataFrame) -> dict:
    errors = errors[~(errors < ROUNDING).any(axis=1)]
    return {"ratio": highest(errors.max(axis=1, skipna=False) / errors.min(axis=1))}


def _column(reading: str) -> str:
    return "error_nodal" if reading == "nodal" else "error"


def order_in_dx(tables: Tables, reading: str = "") -> dict:
    table = tables["convergence"]
    if reading in ("", "nodal"):
        return _orders(_errors(table, "dx", _column(reading)), "ap", "limit")
    fine = fine_grids(table)
    if reading == "fine_nodal":
        first = {"nx": lowest(rows(fine, study="dx").n)}
        return _orders(_errors(fine, "dx", "error_nodal"), "ap", "limit") | first
    curve = rows(fine, study="dx", scheme="limit")
    law = root_law(curve)
    constant = curve.error_nodal / law
    return {
        "spread": highest(constant) / lowest(constant),
        "constant": constant.mean(),
        "order": fitted_order(curve.step, law),
    }


def order_lost_to_seam(tables: Tables, reading: str = "") -> dict:
    curves = rows(tables["convergence_readings"], study="dx", scheme="ap")
    with_seam = rows(curves, reading="with_seam")
    without = rows(curves, reading=reading or "seam_moved")
    profile = rows(tables["convergence_in_x"], reading="with_seam", scheme="ap")
    inner = profile[profile.x.abs() < INNER_SHARE * profile.x.max()]
    return {
        "with_seam": fitted_order(with_seam.step, with_seam.error),
        "nodal_with_seam": fitted_order(with_seam.step, with_seam.error_nodal),
        "without": fitted_order(without.step, without.error),
        "nodal": fitted_order(without.step, without.error_nodal),
        "peak": highest(profile.error_nodal) / highest(inner.error_nodal),
    }


def order_lost_to_kinks(tables: Tables, reading: str = "nodal") -> dict:
    every = tables["convergence_readings"]
    if reading == "seam_moved":
        return _own_corners(rows(every, study="dx", scheme="limit"))
    smooth, rough = (
        _errors(rows(every, reading=datum), "dx", _column(reading))
        for datum in ("smooth", "control")
    )
    return {
        "smooth": _lowest_order(smooth, "ap", "limit"),
        "rough": highest(list(_orders(rough, "ap", "limit").values())),
    }


def _own_corners(curves: pd.DataFrame) -> dict:
    """What is left of the limit scheme's error in Δx, once the seam is moved."""
    with_seam, moved = (rows(curves, reading=name) for name in ("with_seam", "seam_moved"))

    def constant(curve: pd.DataFrame) -> float:
        return (curve.error_nodal / root_law(curve)).mean(skipna=False)

    fine = fine_grids(moved)
    return {
        "limit": fitted_order(fine.step, fine.error_nodal),
        "constant": constant(fine),
        "gain": constant(fine_grids(with_seam)) / constant(fine),
        "nodal": fitted_order(moved.step, moved.error_nodal),
        "nodal_with_seam": fitted_order(with_seam.step, with_seam.error_nodal),
        "cellwise": fitted_order(moved.step, moved.error),
        "cellwise_with_seam": fitted_order(with_seam.step, with_seam.error),
    }


def order_in_dv(tables: Tables, reading: str = "") -> dict:
    table = tables["convergence"]
    if reading:
        key = "two_sided" if reading == "stricter" else "limit"
        return {key: _lowest_order(_errors(table, "dv", "error_nodal"), "limit")}
    nodal, finer = _errors(table, "dv", "error_nodal"), rows(table, study="dv", scheme="ap")[1:]
    return {
        "cellwise": _lowest_order(_errors(table, "dv"), "ap", "limit", "explicit"),
        "limit": _lowest_order(nodal, "limit"),
        "others": highest(nodal[["ap", "explicit"]].div(nodal.limit, axis=0)),
        "second": highest(finer.error_nodal),
        "nv": lowest(finer.n),
    }


def superimposed_in_dv(tables: Tables, reading: str = "") -> dict:
    table = rows(tables["convergence"], study="dv")
    rows(table, scheme="explicit")  # two curves are not the three of the claim
    share = (table.error_sampling / table.error).median()
    return _ratio(_errors(table, "dv", _column(reading))) | {"share": share}


def exact_transport(tables: Tables) -> dict:
    table = rows(tables["convergence"], study="dt", scheme="limit")
    return {"shift": highest((table["shift"] - 1).abs()), "grids": len(table)}


def order_in_dt(tables: Tables, reading: str = "") -> dict:
    table = rows(tables["convergence"], study="dt").query("scheme != 'explicit'")
    nodal = {"nodal": _lowest_order(_errors(table, "dt", "error_nodal"), "ap", "limit")}
    if reading == "nodal":
        return nodal
    measured = {
        "cellwise": _lowest_order(_errors(table, "dt"), "ap", "limit"),
        **nodal,
        "share": highest(table.error_sampling / table.error),
    }
    if reading == "stricter":
        measured["fastest"] = highest(list(_orders(_errors(table, "dt"), "ap", "limit").values()))
    return measured


def coincide_in_dt(tables: Tables, reading: str = "") -> dict:
    table = tables["convergence"]
    if reading == "projected":
        return _without_first_flight(tables["convergence_readings"])
    if reading in ("control", "small_eps"):
        every = tables["convergence_readings"]
        table = pd.concat(
            [
                rows(every, reading=reading, scheme="ap"),
                rows(every, reading="control", scheme="limit"),
            ]
        )
    if reading in ("one_more", "one_fewer"):
        table = rows(tables["convergence_timing"], reading=reading)
    if reading == "absolute":
        table = table.assign(error=table.error * table.norm)
    errors = _errors(table, "dt", _column(reading))[["ap", "limit"]]
    return _ratio(errors) | {"eps": highest(rows(table, scheme="ap").eps)}


def _without_first_flight(readings: pd.DataFrame) -> dict:
    """The limit scheme's error per unit of Δt, from the datum itself and from its projection."""

    def per_step(reading: str) -> float:
        curve = rows(readings, reading=reading, study="dt", scheme="limit")
        beyond_reference = curve.step * (1 - curve.n / curve.n_reference)
        return highest(curve.error_nodal * curve.norm / beyond_reference)

    errors = _errors(rows(readings, reading="projected"), "dt")
    return _ratio(errors) | {
        "least": lowest(errors.limit / errors.ap),
        "before": per_step("control"),
        "after": per_step("projected"),
    }
