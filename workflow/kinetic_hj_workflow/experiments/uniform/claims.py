"""What each entry of claims.yaml measures on the tables."""

from kinetic_hj_workflow.shared.tables import (
    Tables,
    fitted_order,
    highest,
    last_order,
    left_at_zero,
    lowest,
    rows,
)


def renewal_is_accurate(tables: Tables) -> float:
    table = tables["uniform"][tables["uniform"].error_formula > 0]
    return highest(table.error_formula / table.error).round(4)


def uniform_accuracy(tables: Tables) -> dict:
    table = rows(tables["uniform_worst"], scheme="ap")
    both, alone = rows(table, study="both"), rows(table, nv=table.nv.max())
    explicit = rows(tables["uniform_worst"], scheme="explicit")
    return {
        "order": fitted_order(both.dt, both.error),
        "order_alone": fitted_order(alone.dt, alone.error),
        "left": left_at_zero(both.dt, both.error),
        "constant": highest(both.error / both.dt),
        "last": both.error.iloc[-1],
        "explicit": explicit.error.iloc[-1],
    }


def uniform_second_order(tables: Tables) -> dict:
    table = rows(tables["uniform"], scheme="ap")
    curves = [
        curve for _, curve in rows(table, eps=table.eps.max(), nv=table.nv.max()).groupby("p")
    ]
    return {
        "order": lowest([last_order(curve.dt, curve.error) for curve in curves]),
        "left": highest([left_at_zero(curve.dt**2, curve.error) for curve in curves]),
        "eps": table.eps.max(),
    }
