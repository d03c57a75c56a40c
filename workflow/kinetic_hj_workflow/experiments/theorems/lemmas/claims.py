"""What each entry of claims.yaml measures on the tables."""

import pandas as pd

from kinetic_hj_workflow.shared.against_formulas import worst
from kinetic_hj_workflow.shared.tables import Tables, highest, lowest, rows


def samples_move(tables: Tables) -> float:
    return lowest(tables["lemmas"].moved)


def _runs(tables: Tables, limit: bool) -> pd.DataFrame:
    """The runs with exact transport: of the limit scheme if `limit`, else of the AP scheme."""
    table = rows(tables["lemmas"], transport="exact")
    return table[(table.eps == 0) == limit]


def _monotone(table: pd.DataFrame) -> dict:
    return {
        "monotone": lowest(table.margin_monotone),
        "translation": highest(table.defect_translation),
        "constant": highest(table.defect_constant),
        "samples": len(table),
    }


def _bounds(table: pd.DataFrame) -> dict:
    margins = {"bound": lowest(table.margin_bound), "lipschitz": lowest(table.margin_lipschitz)}
    return margins | {"samples": len(table)}


def monotone_ap(tables: Tables) -> dict:
    return _monotone(_runs(tables, False))


def bounds_ap(tables: Tables) -> dict:
    return _bounds(_runs(tables, False))


def bound_on_mu(tables: Tables, reading: str = "") -> dict:
    table = tables["lemmas"].query("eps > 0")
    measured = {"later": lowest(table.margin_mu), "at_start": -lowest(table.margin_mu_in)}
    if reading == "stricter":
        measured["first"] = lowest(table.margin_mu_in)
    return measured


def minimiser_bounded(tables: Tables) -> dict:
    return {"share": highest(_runs(tables, False).speed_share)}


def fully_discrete(tables: Tables) -> dict:
    table = rows(tables["lemmas"], transport="interpolated")
    return _monotone(table) | _bounds(table)


def monotone_limit(tables: Tables) -> dict:
    return _monotone(_runs(tables, True))


def bounds_limit(tables: Tables) -> dict:
    return _bounds(_runs(tables, True))


def mu_is_minimum(tables: Tables) -> dict:
    table = rows(tables["lemmas"], eps=0)
    return {"defect": highest(table.defect_minimum), "samples": len(table)}


def mu_decays(tables: Tables) -> dict:
    table = rows(tables["lemmas"], eps=0)
    return {"margin": lowest(table.margin_decay), "samples": len(table)}


def limit_as_equation(tables: Tables, reading: str = "plus") -> dict:
    table = _runs(tables, True)
    defect = table[f"defect_{reading}"]
    return {"defect": highest(defect), "residual": highest(defect / table.dt)}


def one_step_formula(tables: Tables) -> dict:
    table = _runs(tables, True)
    return {"defect": highest(table.defect_one_step), "samples": len(table)}


def quadrature(tables: Tables) -> dict:
    table = tables["quadrature"]
    return {
        "share": highest(table.error / table.dv),
        "resolved": table.query("dv**2 <= eps").error.max(skipna=False),
    }


def _ap_and_limit_runs(tables: Tables) -> pd.DataFrame:
    return tables["outputs"].query("scheme != 'explicit'")


def outputs_line(tables: Tables) -> dict:
    return worst(rows(_ap_and_limit_runs(tables), r=0, when="later"))


def outputs_start(tables: Tables) -> dict:
    return worst(rows(_ap_and_limit_runs(tables), r=0, when="start"))


def outputs_growth(tables: Tables) -> dict:
    return worst(_ap_and_limit_runs(tables).query("r > 0"))


def some_underflow(tables: Tables) -> float:
    return rows(tables["outputs"], scheme="explicit").lost.sum(skipna=False)


def outputs_explicit(tables: Tables) -> dict:
    return worst(rows(tables["outputs"], scheme="explicit"))
