"""What each claim of claims.yaml measures on the tables."""

import pandas as pd

from kinetic_hj_workflow.shared.tables import ROUNDING, Tables, fitted_order, highest, lowest, rows


def _errors(tables: Tables, study: str, reading: str) -> pd.DataFrame:
    """The errors of a study, by step and scheme."""
    table = tables["convergence"]
    if reading not in ("", "nodal", "absolute"):
        every = tables["convergence_readings"]
        table = rows(every, reading=reading)
        if reading == "small_eps":
            table = pd.concat([table, rows(every, reading="control", scheme="limit")])
    table = rows(table, study=study)
    error = {"nodal": table.error_nodal, "absolute": table.error * table.norm}.get(
        reading, table.error
    )
    errors = table.assign(error=error).pivot(index="step", columns="scheme", values="error")
    return errors[~(errors < ROUNDING).any(axis=1)]


def _orders(errors: pd.DataFrame, *schemes: str) -> dict:
    return {scheme: fitted_order(errors.index.to_series(), errors[scheme]) for scheme in schemes}


def _ratio(errors: pd.DataFrame) -> dict:
    return {"ratio": highest(errors.max(axis=1, skipna=False) / errors.min(axis=1))}


def order_in_dx(tables: Tables, reading: str = "") -> dict:
    return _orders(_errors(tables, "dx", reading), "ap", "limit")


def order_lost_to_kinks(tables: Tables, reading: str = "") -> dict:
    def orders(datum: str) -> pd.Series:
        table = {"convergence": rows(tables["convergence_readings"], reading=datum)}
        return pd.Series(order_in_dx(table, reading))

    return {
        "smooth": lowest(orders("smooth")),
        "gain": lowest(orders("smooth") - orders("control")),
    }


def order_in_dv(tables: Tables, reading: str = "") -> dict:
    return _orders(_errors(tables, "dv", reading), "ap", "limit", "explicit")


def superimposed_in_dv(tables: Tables, reading: str = "") -> dict:
    return _ratio(_errors(tables, "dv", reading))


def exact_transport(tables: Tables) -> dict:
    table = rows(tables["convergence"], study="dt")
    return {"shift": highest((table["shift"][table.scheme != "explicit"] - 1).abs())}


def order_in_dt(tables: Tables, reading: str = "") -> dict:
    return _orders(_errors(tables, "dt", reading), "ap", "limit")


def coincide_in_dt(tables: Tables, reading: str = "") -> dict:
    return _ratio(_errors(tables, "dt", reading)[["ap", "limit"]])


def explicit_order_in_dt(tables: Tables, reading: str = "") -> dict:
    errors = _errors(tables, "dt", reading)
    if reading == "same_grid":
        orders = _orders(errors, "ap", "explicit")
        return {"gain": orders["ap"] - orders["explicit"]}
    return _orders(errors, "explicit")
