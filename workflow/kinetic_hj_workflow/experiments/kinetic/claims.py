"""What each claim of claims.yaml measures on the tables."""

from kinetic_hj_workflow.shared.tables import Tables, fitted_order, highest, latest, lowest, rows


def explicit_accuracy(tables: Tables) -> dict:
    table = rows(tables["kinetic"], nx=tables["kinetic"].nx.min())
    error = table.pivot(index="eps", columns="scheme", values="error")
    small, large = error.iloc[0], error.iloc[-1]
    return {"near_one": large.explicit / large.ap, "loss": small.explicit / large.explicit}


def limit_density(tables: Tables) -> dict:
    table = rows(tables["mass"], transport="interpolated")
    return {"defect": highest(latest(rows(table, nx=table.nx.min())).defect)}


def kinetic_convergence(tables: Tables) -> dict:
    table, measured = tables["kinetic"], {}
    for scheme in ("ap", "explicit"):
        curves = rows(table, scheme=scheme).groupby("eps")
        measured[scheme] = lowest([fitted_order(curve.dx, curve.error) for _, curve in curves])
    return measured | {"formula": highest(table.error_formula / table.error).round(6)}


def mass(tables: Tables) -> dict:
    kinds = ("exact", "interpolated")
    return {kind: highest(rows(tables["mass"], transport=kind).defect.abs()) for kind in kinds}
