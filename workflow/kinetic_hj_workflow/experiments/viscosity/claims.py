"""What each claim of claims.yaml measures on the tables."""

import pandas as pd

from kinetic_hj_workflow.shared.tables import Tables, fitted_order, highest, lowest, rows

LIPSCHITZ = ("prepared", "general")


def _lowest_order(table: pd.DataFrame, step: str) -> float:
    curves = [rows(table, datum=datum) for datum in LIPSCHITZ]
    return lowest([fitted_order(curve[step], curve.error_mu) for curve in curves])


def _bound(tables: Tables, study: str) -> dict:
    curves = {datum: rows(tables["viscosity"], study=study, datum=datum) for datum in LIPSCHITZ}
    orders = {datum: fitted_order(c.bound, c.error_phi) for datum, c in curves.items()}
    both = pd.concat(curves)
    return orders | {"formula": highest(both.error_formula / both.error_phi)}


def viscosity_exact_transport(tables: Tables) -> dict:
    return _bound(tables, "exact")


def viscosity_interpolation(tables: Tables) -> dict:
    return _bound(tables, "interpolated")


def viscosity_point_source(tables: Tables) -> dict:
    curves = {
        f"{study}_{branch}": rows(tables["viscosity"], study=study, datum=f"point_{branch}")
        for study in ("exact", "interpolated")
        for branch in ("inner", "outer")
    }
    return {name: fitted_order(curve.bound, curve.error_mu) for name, curve in curves.items()}


def viscosity_terms(tables: Tables) -> dict:
    table = tables["viscosity_terms"]
    orders = {term: _lowest_order(rows(table, term=term), "size") for term in ("dt", "dx", "dv")}
    return orders | {"formula": highest((table.error_formula / table.error_mu)[table.term != "dx"])}


def viscosity_beyond_conditions(tables: Tables) -> dict:
    studies = ("broken", "fixed_ratio")
    return {s: _lowest_order(rows(tables["viscosity"], study=s), "dv") for s in studies}
