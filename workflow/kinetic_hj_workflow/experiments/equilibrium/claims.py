"""What each claim of claims.yaml measures on the tables."""

from kinetic_hj_workflow.shared.tables import Tables, highest, rows


def equilibrium(tables: Tables) -> dict:
    return {s: highest(rows(tables["equilibrium"], scheme=s).deviation) for s in ("limit", "ap")}
