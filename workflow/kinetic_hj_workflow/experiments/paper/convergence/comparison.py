"""The error E of Section 6.2: how a coarse run is compared with a finer run of the same scheme."""

import numpy as np
import pandas as pd

from kinetic_hj_workflow.shared.measures import with_order
from kinetic_hj_workflow.shared.runs import Run

Series = dict[int, Run]  # by Nt, Nv or Nx; the last run is the reference


def distances(coarse: np.ndarray, fine: np.ndarray) -> pd.DataFrame:
    """The distances between two cell-centred arrays whose grids differ along the second axis.

    There is a row for each coarse cell, which holds maxima over the first axis.

    error: each fine value against the value of the coarse cell that holds it.
    error_nodal: each coarse value against the fine values, interpolated at its node.
    error_sampling: what `error` would be if `error_nodal` were zero.
    """
    n, ratio = coarse.shape[1], fine.shape[1] / coarse.shape[1]
    starts = np.ceil(np.arange(n) * ratio - 0.5).astype(int)
    top, bottom = (bound.reduceat(fine, starts, axis=1) for bound in (np.maximum, np.minimum))
    weight, left = np.modf((np.arange(n) + 0.5) * ratio - 0.5)
    i = left.astype(int)
    sampled = (1 - weight) * fine[:, i] + weight * fine[:, i + (weight > 0)]
    return pd.DataFrame(
        {
            "error": np.maximum(top - coarse, coarse - bottom).max(axis=0),
            "error_nodal": np.abs(sampled - coarse).max(axis=0),
            "error_sampling": np.maximum(top - sampled, sampled - bottom).max(axis=0),
        }
    )


def max_norm(phi: np.ndarray) -> float:
    return max(phi.max(), -phi.min())  # without a copy of the array, which may be large


def final_states(runs: Series) -> dict[int, np.ndarray]:
    return {n: run.solve().phi[0] for n, run in runs.items()}


def errors(
    study: str,
    scheme: str,
    runs: Series,
    finals: dict[int, np.ndarray] | None = None,
    x_within: float = np.inf,
) -> pd.DataFrame:
    """One curve: a row for each coarse run.

    `finals` holds φ at the end of each run, if that is already computed. In the studies in Δx and
    Δt, only the coarse cells with |x| < `x_within` are compared.
    """
    finals = finals or final_states(runs)
    *coarse, n_reference = runs
    fine, norm = finals[n_reference], max_norm(finals[n_reference])
    moved = np.abs(finals[coarse[0]] - runs[coarse[0]].initial()).max()
    records = []
    for n in coarse:
        run = runs[n]
        if study == "dv":
            by_cell = distances(finals[n], fine)
        else:
            by_cell = distances(finals[n].T, fine.T)[np.abs(run.grid.x) < x_within]
        largest = by_cell.max(skipna=False) / norm
        records.append(
            {
                "study": study,
                "scheme": scheme,
                "n": n,
                "step": {"dt": run.dt, "dv": run.grid.dv, "dx": run.grid.dx}[study],
                "error": largest.error,
                "error_nodal": largest.error_nodal,
                "order": np.nan,
                "eps": run.eps,
                "n_reference": n_reference,
                "norm": norm,
                "shift": run.dt * run.grid.dv / run.grid.dx,
                "error_sampling": largest.error_sampling,
                "moved": moved,
            }
        )
    return with_order(pd.DataFrame(records), ["study"], "step", "error")
