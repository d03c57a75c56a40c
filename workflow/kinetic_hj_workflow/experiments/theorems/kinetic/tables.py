"""The AP and explicit schemes at ε > 0 against a Fourier solution, and the change of mass."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
import pandas as pd

from kinetic_hj import Grid
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.measures import with_order
from kinetic_hj_workflow.shared.runs import Run, Work, shift_grid, whole_steps


def fourier(run: Run, modes: int) -> Callable[[np.ndarray], np.ndarray]:
    """φ at the final time as a function of x, for the BGK equation with the run's velocities.

    h = f/M solves ∂t h + v ∂x h = (<h M> - h)/ε, so each Fourier mode of h is given by one matrix
    exponential. Where rounding error makes h zero or negative, φ is NaN.
    """
    from scipy.linalg import expm  # imported here, so that planning does not load scipy

    grid, eps, t = replace(run.grid, nx=modes), run.eps, run.times[-1]
    gaussian = grid.v**2 / 2
    excess = run.phi_in(grid.x[:, None], grid.v) - gaussian
    weights = np.exp(-gaussian / eps) / np.exp(-gaussian / eps).sum()
    relaxation = (weights - np.eye(grid.nv)) / eps
    h = np.fft.rfft(np.exp((excess.min() - excess) / eps), axis=0)[: (modes + 1) // 2] / modes
    h[1:] *= 2
    k = np.arange(len(h)) * np.pi / grid.x_max
    for m in range(len(h)):
        h[m] = expm(t * (relaxation - 1j * k[m] * np.diag(grid.v))) @ h[m]

    def phi(x: np.ndarray) -> np.ndarray:
        values = (np.exp(1j * np.outer(x - grid.x[0], k)) @ h).real
        return gaussian + excess.min() - eps * np.log(np.where(values > 0, values, np.nan))

    return phi


def error_runs(section: dict, eps: float) -> list[Run]:
    t, runs = section["t"], []
    for level in section["levels"]:
        grid = Grid(**section["grid"] | {"nx": level["nx"]})
        runs += Run(section["smooth"], grid, [t], t / level["nt"]).family([eps], [eps])
    return runs


def mass_runs(section: dict) -> list[tuple[str, Run]]:
    mass, box = section["mass"], section["grid"]
    cases = [("exact", shift_grid(box, box["nv"], mass["exact_dt"]), mass["exact_dt"])]
    cases += [("interpolated", Grid(**box | {"nx": nx}), mass["dt"]) for nx in mass["nx"]]
    return [
        (
            name,
            Run(
                section["datum"], grid, whole_steps(mass["t"], mass["samples"], dt), dt, mass["eps"]
            ),
        )
        for name, grid, dt in cases
    ]


def plan(section: dict) -> list[Run | Work]:
    nv, modes = section["grid"]["nv"], section["modes"]
    cells = max(nv**2, modes * max(level["nx"] for level in section["levels"]))
    runs = [run for eps in section["eps"] for run in error_runs(section, eps)]
    return [*runs, *(run for _, run in mass_runs(section)), Work(cells, modes * float(nv) ** 3)]


def tables(section: dict) -> dict[str, pd.DataFrame]:
    from scipy.special import logsumexp  # imported here, so that planning does not load scipy

    records, masses = [], []
    for eps in section["eps"]:
        runs = error_runs(section, eps)
        rough, exact = (fourier(runs[0], k * section["modes"]) for k in (1, 2))
        for run in runs:
            reference = exact(run.grid.x)
            errors = {
                "error": np.abs(run.solve().phi[0] - reference).max(),
                "error_formula": np.abs(rough(run.grid.x) - reference).max(),
            }
            records.append(
                run.label | {"nx": run.grid.nx, "dx": run.grid.dx, "dt": run.dt} | errors
            )
    for transport, run in mass_runs(section):
        log_mass = np.array([logsumexp(-state.phi / run.eps) for state in run.states()])
        defect = {"t": run.times, "defect": np.expm1(log_mass - log_mass[0])}
        masses.append(pd.DataFrame({"transport": transport, "nx": run.grid.nx} | defect))
    table = pd.DataFrame(records).sort_values("scheme", kind="stable")
    return {
        "kinetic": with_order(table, ["scheme", "eps"], "dx", "error"),
        "mass": pd.concat(masses),
    }


if __name__ == "__main__":
    job.run(tables)
