"""How an error of order 1/2 in Δx looks when the reference has an error of that order too."""

import pandas as pd

FINE_WITHIN = 32  # a grid is fine if the reference has at most this many times its cells


def fine_grids(table: pd.DataFrame) -> pd.DataFrame:
    return table[table.n * FINE_WITHIN >= table.n_reference]


def root_law(curve: pd.DataFrame) -> pd.Series:
    """The square root of Δx, less the square root of the reference's Δx."""
    reference_step = curve.step * curve.n / curve.n_reference
    return curve.step**0.5 - reference_step**0.5
