"""What each claim of claims.yaml measures on the tables."""

from kinetic_hj_workflow.shared.tables import Tables, rows, smallest_eps


def explicit_restriction(tables: Tables) -> dict:
    adapted, fixed = (rows(tables["explicit_stability"], step=s) for s in ("adapted", "fixed"))
    return {"adapted": adapted.positive.mean(), "fixed": smallest_eps(fixed).positive.mean()}
