"""What each entry of claims.yaml measures on the tables."""

from kinetic_hj_workflow.shared.tables import Tables, highest, lowest, rows


def relaxes(tables: Tables) -> float:
    spread = tables["equilibrium_return"].groupby("eps").spread
    return lowest((spread.max() - spread.min()) / spread.first())


def equilibrium(tables: Tables) -> dict:
    return {s: highest(rows(tables["equilibrium"], scheme=s).deviation) for s in ("limit", "ap")}
