"""What each claim of claims.yaml measures on the tables."""

from kinetic_hj_workflow.shared.tables import Tables, highest


def least_action(tables: Tables) -> dict:
    return {"gap": highest(tables["action"].gap[tables["action"].condition <= 1])}


def least_action_needs_condition(tables: Tables) -> dict:
    return {"gap": highest(tables["action"].gap[tables["action"].condition > 1])}
