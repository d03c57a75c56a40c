"""Measurements for our experiments against exact solutions."""

import pandas as pd

from scripts.tables import Tables, fitted_order, highest, lowest, rows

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


def least_action(tables: Tables) -> dict:
    return {"gap": highest(tables["action"].gap[tables["action"].condition <= 1])}


def least_action_needs_condition(tables: Tables) -> dict:
    return {"gap": highest(tables["action"].gap[tables["action"].condition > 1])}


def one_flight(tables: Tables, reading: str = "") -> dict:
    table = tables["paths"]
    if reading == "on_grid":
        return {"flights": highest(table.flights)}
    return {"traced": highest(table.residual), "merged": highest(table.cost_reduced - table.cost)}


def bounded_velocities(tables: Tables, reading: str = "") -> dict:
    table = rows(tables["paths"], datum="point" if reading == "point" else "prepared")
    if reading == "moving":
        table = table[table.v != 0]
    bound = table.speed_bound if reading == "constant" else table.v.abs()
    measured = {"excess": highest((table.speed - bound) / table.dv)}
    if reading in ("", "point"):
        resting = rows(table, v=0)
        measured["saving"] = highest(resting.cost_at_rest - resting.cost)
    return measured


def kinetic_convergence(tables: Tables) -> dict:
    table, measured = tables["kinetic"], {}
    for scheme in ("ap", "explicit"):
        curves = rows(table, scheme=scheme).groupby("eps")
        measured[scheme] = lowest([fitted_order(curve.dx, curve.error) for _, curve in curves])
    return measured | {"formula": highest(table.error_formula / table.error).round(6)}


def mass(tables: Tables) -> dict:
    kinds = ("exact", "interpolated")
    return {kind: highest(rows(tables["mass"], transport=kind).defect.abs()) for kind in kinds}
