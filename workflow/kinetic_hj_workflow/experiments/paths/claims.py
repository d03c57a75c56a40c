"""What each claim of claims.yaml measures on the tables."""

from kinetic_hj_workflow.shared.tables import Tables, highest, rows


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
