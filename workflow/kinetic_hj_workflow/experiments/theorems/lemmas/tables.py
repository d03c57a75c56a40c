"""Tests of the stability lemmas on seeded random data, and of the quadrature (2.12).

With exact transport, the scheme is the semi-discrete one of the lemmas. The runs with interpolation
test Remark 1.
"""

from dataclasses import replace
from itertools import product

import numpy as np
import pandas as pd

from kinetic_hj import Grid
from kinetic_hj_workflow.experiments.theorems.lemmas import outputs
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import printed
from kinetic_hj_workflow.shared.runs import Run, Work

ADDED_CONSTANT = 7.3


def plan(section: dict) -> list[Run | Work]:
    cells = section["nx"] * section["nv"] ** 2 * section["nt"]
    samples = Work(cells, 8 * cells * section["samples"] * (1 + len(section["eps"])))
    return [samples, *outputs.plan(section["outputs"])]


def random_run(section: dict, rng: np.random.Generator, exact: bool, prepared: bool) -> Run:
    """A run with a random Δt, from v²/2 plus random values between -M and M.

    If `prepared`, those values are -M at a few positions and M at all others. Such a datum comes
    close to the bounds of the lemmas.
    """
    nx, nv, dv = section["nx"], section["nv"], section["dv"]
    dt = rng.uniform(0.2, 1) * dv**2 / 2
    dx = dt * dv * (1 if exact else rng.uniform(0.3, 3))
    grid = Grid(nx, nv, nx * dx / 2, nv * dv / 2)
    noise = rng.uniform(-1, 1, (nx, nv))
    if prepared:
        noise = np.where(noise[:, :1] <= np.quantile(noise[:, 0], 0.1), -1.0, 1.0)
    phi_in = section["amplitude"] * noise + grid.v**2 / 2
    return Run(phi_in, grid, dt * np.arange(1, section["nt"] + 1), dt)


def margins(run: Run, bound: float, rng: np.random.Generator) -> dict:
    """Measure each lemma on one run. It fails if its margin is negative or its defect positive."""

    def phi_and_mu(datum: np.ndarray) -> np.ndarray:
        """φ after each time step, with μ appended as one more column."""
        solution = replace(run, datum=datum).solve()
        return np.concatenate([solution.phi, solution.mu[..., None]], axis=2)

    def steepest(phi: np.ndarray) -> float:
        return np.abs(phi - np.roll(phi, 1, axis=-2)).max()

    grid, first, gaussian = run.grid, run.initial(), run.grid.v**2 / 2
    base, cells = phi_and_mu(first), int(rng.integers(1, max(grid.nx, 2)))
    phi, mu = base[..., :-1], base[..., -1]
    transported = np.array(
        [printed.transport(before, grid, run.dt) for before in (first, *phi[:-1])]
    )
    log_c = run.eps * np.log(np.exp(-gaussian / run.eps).sum() * grid.dv) if run.eps else 0
    found = {
        "moved": np.abs(phi[-1] - first).max(),
        "margin_monotone": (
            phi_and_mu(first + rng.uniform(-1, 1, first.shape).clip(0)) - base
        ).min(),
        "defect_translation": np.abs(
            phi_and_mu(np.roll(first, cells, 0)) - np.roll(base, cells, 1)
        ).max(),
        "defect_constant": np.abs(phi_and_mu(first + ADDED_CONSTANT) - base - ADDED_CONSTANT).max(),
        "margin_bound": bound - np.abs(phi - gaussian).max(),
        "margin_lipschitz": steepest(first) - steepest(phi),
        "margin_mu": bound - np.abs(mu + log_c).max(),
        "margin_mu_in": bound - np.abs(transported[0].min(axis=1) + log_c).max(),
        "speed_share": np.abs(grid.v[transported.round(10).argmin(axis=2)]).max()
        / (2 * bound**0.5),
    }
    if run.eps:
        return found
    slope, jump = (phi - transported) / run.dt, phi - gaussian - mu[..., None]
    costs = printed.jump_cost(grid.v[:, None], grid.v, run.dt)
    return found | {
        "defect_minimum": np.abs(mu - phi.min(axis=2)).max(),
        "margin_decay": -np.diff([transported[0].min(axis=1), *mu], axis=0).max(),
        "defect_plus": run.dt * np.abs(np.maximum(slope + 1, jump)).max(),
        "defect_minus": run.dt * np.abs(np.maximum(slope - 1, jump)).max(),
        "defect_one_step": np.abs(phi - (transported[..., None] + costs).min(axis=2)).max(),
    }


def quadrature(eps: float, nv: int) -> dict:
    """The error of the constant c that the scheme really uses.

    After a time step of 40 ε, f is ρ times the discrete Maxwellian, which equals 1/c at v = 0.
    """
    run = Run("v**2", Grid(1, nv), [40 * eps], 40 * eps, eps)
    solution = run.solve()
    c = np.exp((solution.phi[0, 0, nv // 2] - solution.mu[0, 0]) / eps)
    return {
        "eps": eps,
        "nv": nv,
        "dv": run.grid.dv,
        "error": abs(c - (2 * np.pi * eps) ** 0.5),
    }


def tables(section: dict) -> dict[str, pd.DataFrame]:
    rng, records = np.random.default_rng(section["seed"]), []
    for transport, eps, sample in product(
        ("exact", "interpolated"), (0.0, *section["eps"]), range(section["samples"])
    ):
        run = replace(random_run(section, rng, transport == "exact", sample % 2 == 0), eps=eps)
        label = {"transport": transport, "eps": eps, "sample": sample, "dt": run.dt}
        records.append(label | margins(run, section["amplitude"], rng))
    rules = [quadrature(*case) for case in product(section["eps"], section["quadrature_nv"])]
    return {"lemmas": pd.DataFrame(records), "quadrature": pd.DataFrame(rules)}


if __name__ == "__main__":
    job.run(tables)
