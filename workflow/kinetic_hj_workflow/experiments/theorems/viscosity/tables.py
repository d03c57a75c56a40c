"""A test of Theorem 2.2: the limit scheme against the exact viscosity solution.

That solution is given by the Hopf-Lax formula, or for a point source by the kernel (6.4). Both are
due to Bouin, Calvez, Grenier and Nadin.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from kinetic_hj import Grid, kernel
from kinetic_hj_workflow.experiments.theorems.viscosity import bound, sharpness
from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared.formula import compile_formula
from kinetic_hj_workflow.shared.measures import nearest, with_order
from kinetic_hj_workflow.shared.printed import viscosity_solution
from kinetic_hj_workflow.shared.runs import Run, Sources, Work, shift_grid

Case = tuple[str, str, Run]  # the name of the sequence of grids, that of the datum, and the run


def data(section: dict) -> dict[str, str | Sources]:
    """The three initial data. The source is just off 0, so that it always fills a single cell."""
    point = Sources((1e-8,), section["barrier"])
    return {"point": point, "prepared": section["prepared"], "general": section["datum"]}


def make_run(section: dict, name: str, nv: int, nt: int, cells: float = 1) -> Run:
    """A run from the datum `name`, on a grid with Δt Δv / Δx = `cells`."""
    dt = section["t"] / nt
    grid = shift_grid(section["grid"], nv, dt, cells, exact=float(cells).is_integer())
    return Run(data(section)[name], grid, (section["t"],), dt)


def refinements(section: dict) -> Iterator[Case]:
    for name in data(section):
        for level in section["levels"]:
            run = make_run(section, name, **level)
            yield "exact", name, run
            yield (
                "interpolated",
                name,
                make_run(section, name, **level, cells=1 / section["stretch"]),
            )
            if name != "point":
                nx = max(1, round(2 * run.grid.x_max / (section["fixed_ratio"] * run.dt)))
                yield "fixed_ratio", name, replace(run, grid=replace(run.grid, nx=nx))
        for level in section["broken"]:
            yield "broken", name, make_run(section, name, **level)


def terms(section: dict) -> Iterator[Case]:
    """Runs in which one step size varies. Those that vary Δx follow their reference run."""
    dt, dv, dx = (section["terms"][term] for term in ("dt", "dv", "dx"))
    for name in ("prepared", "general"):
        yield from (("dt", name, make_run(section, name, dt["nv"], nt)) for nt in dt["nt"])
        yield from (("dv", name, make_run(section, name, nv, dv["nt"])) for nv in dv["nv"])
        run = make_run(section, name, dx["nv"], dx["nt"], dx["reference_cells"])
        yield "reference", name, run
        yield from (("dx", name, replace(run, grid=replace(run.grid, nx=nx))) for nx in dx["nx"])


def plan(section: dict) -> list[Run | Work]:
    box, first = section["grid"], make_run(section, "point", **section["levels"][0])
    if not section["t"] ** 1.5 + first.grid.dx < section["window"] <= box["x_max"]:
        raise ValueError(
            "window must exceed t**1.5 by more than one cell, and be at most grid.x_max"
        )
    for key in ("levels", "broken"):
        for level in section[key]:
            if (make_run(section, "point", **level).condition <= 1) != (key == "levels"):
                wanted = "meet (2.19); raise" if key == "levels" else "violate (2.19); lower"
                raise ValueError(f"{level} in {key} must {wanted} its nt")
    # The exact solution evaluates the datum at these points, even where no cell is centred.
    edges = np.array([-1.0, 0.0, 1.0])
    for key in ("prepared", "datum"):
        phi_in = compile_formula(section[key], first.grid)
        if not np.isfinite(phi_in(box["x_max"] * edges[:, None], box["v_max"] * edges)).all():
            raise ValueError(f"{key} is not finite at 0 or on the edge of the box; change it")
    runs = [run for _, _, run in (*refinements(section), *terms(section))]
    scan = section["resolution"] ** 3
    return [
        *runs,
        *(run for _, run, _ in sharpness.cases(section["sharp"])),
        *bound.plan(section["bound"]),
        Work(scan, scan * section["probes"] * len(section["velocities"]) * len(runs)),
    ]


def against_kernel(run: Run, window: float) -> tuple[list[dict], pd.DataFrame]:
    """The error in μ on each branch of (6.4), over all cells within `window` of the source.

    `lowest` is the least signed error of φ at the fastest velocity that points towards the source.
    At that velocity, the exact φ is the kernel plus v²/2.
    """
    t, solution = run.times[0], run.solve()
    mu, phi = solution.mu[0], solution.phi[0]
    x = run.grid.x - run.grid.x[run.phi_in(run.grid.x, np.zeros(1)).argmin()]
    profile = pd.DataFrame({"x": x, "mu": mu, "exact": kernel(t, x)})[np.abs(x) <= window + 1e-9]
    error, inner = (profile.mu - profile.exact).abs(), profile.x.abs() <= t**1.5 + 1e-9
    back = np.where(x > 0, phi[:, 0], phi[:, -1])[profile.index] - run.grid.v[0] ** 2 / 2
    signed = back - profile.exact
    records = [
        {"datum": branch, "error_mu": error[cells].max(), "error_formula": 0.0}
        | {"error_phi": np.nan, "lowest": signed[cells].min()}
        for branch, cells in (("point_inner", inner), ("point_outer", ~inner))
    ]
    return records, profile.iloc[:: max(1, len(profile) // 200)]


def against_formula(
    run: Run, probes: int, velocities: list[float], resolution: int
) -> tuple[list[dict], pd.DataFrame]:
    """The errors in μ, and in φ at these velocities, over `probes` evenly spaced cells."""
    grid, phi_in, solution = run.grid, run.phi_in, run.solve()
    i = nearest(grid.x, Grid(probes, 1, grid.x_max).x)
    j = nearest(grid.v, [0.0, *velocities])

    exact = viscosity_solution(phi_in, grid, run.times[0], grid.x[i], grid.v[j], resolution)
    signed = solution.phi[0][np.ix_(i, j)] - exact.phi
    record = {
        "error_mu": np.abs(solution.mu[0, i] - exact.mu).max(),
        "error_phi": np.abs(signed).max() if velocities else np.nan,
        "lowest": signed.min(),
        "error_formula": exact.error,
    }
    return [record], pd.DataFrame({"x": grid.x[i], "mu": solution.mu[0, i], "exact": exact.mu})


def steps(run: Run) -> dict:
    grid = run.grid
    sizes = {"nv": grid.nv, "nt": round(run.times[0] / run.dt), "nx": grid.nx}
    return sizes | {"dt": run.dt, "dx": grid.dx, "dv": grid.dv, "condition": run.condition}


def refinement_tables(section: dict) -> dict[str, pd.DataFrame]:
    records, profiles = [], []
    for study, name, run in refinements(section):
        if name == "point":
            errors, profile = against_kernel(run, section["window"])
        else:
            in_phi = study in ("exact", "interpolated") or name == "prepared"
            velocities = section["velocities"] if in_phi else []
            errors, profile = against_formula(
                run, section["probes"], velocities, section["resolution"]
            )
        interpolation = 0 if study in ("exact", "broken") else run.grid.dx / run.dt
        label = {"study": study, "datum": name} | steps(run)
        records += [label | {"bound": run.dt + interpolation + run.grid.dv} | e for e in errors]
        if study == "exact":
            profiles.append(pd.DataFrame({"datum": name, "nv": run.grid.nv} | dict(profile)))
    table = pd.DataFrame(records).sort_values(["study", "datum"], kind="stable")
    lowest = table.pop("lowest")
    return {
        "viscosity": with_order(table, ["study", "datum"], "dv", "error_mu").assign(lowest=lowest),
        "viscosity_profile": pd.concat(profiles),
    }


def term_table(section: dict) -> pd.DataFrame:
    records = []
    for term, name, run in terms(section):
        if term == "reference":
            x, mu = run.grid.x, run.solve().mu[0]
            continue
        if term == "dx":
            reference = np.interp(run.grid.x, x, mu, period=2 * run.grid.x_max)
            errors = {"error_mu": np.abs(run.solve().mu[0] - reference).max()}
        else:
            (errors,), _ = against_formula(run, section["probes"], [], section["resolution"])
        size = {"dt": run.dt, "dv": run.grid.dv, "dx": run.grid.dx / run.dt}[term]
        records.append({"term": term, "datum": name} | steps(run) | {"size": size} | errors)
    table = pd.DataFrame(records).drop(columns=["error_phi", "lowest"])
    return with_order(table, ["term", "datum"], "size", "error_mu")


def tables(section: dict) -> dict[str, pd.DataFrame]:
    return refinement_tables(section) | {"viscosity_terms": term_table(section)}


if __name__ == "__main__":
    job.run(tables)
