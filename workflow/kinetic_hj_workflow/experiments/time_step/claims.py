"""What each claim of claims.yaml measures on the tables."""

from kinetic_hj_workflow.shared.tables import Tables, highest, rows


def step_condition(tables: Tables, reading: str = "printed") -> dict:
    return {"condition": highest(rows(tables["time_step"], reading=reading).condition)}
