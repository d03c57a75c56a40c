"""The figures that compare the limit scheme with the exact viscosity solution."""

import pandas as pd
from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.tables import Tables, rows

STUDIES = {
    "exact": "exact transport, (2.19) holds",
    "interpolated": r"$\Delta x/\Delta t \to 0$, (2.19) holds",
    "fixed_ratio": r"$\Delta x/\Delta t$ fixed, (2.19) holds",
    "broken": "exact transport, (2.19) violated",
}
ABOUT_CONSTANT = 3  # a ratio that varies by less than this factor
TERMS = {
    "dt": (r"$\Delta t$", "datum linear in $x$", 1),
    "dv": (r"$\Delta v$", "datum with a kink in $v$", 1),
    "dx": (r"$\Delta x/\Delta t$, at fixed $\Delta t$", "datum with a corner in $x$", 1),
    "fixed_ratio": (r"$\Delta t$, at fixed $\Delta x/\Delta t$", "datum with a corner in $x$", 0.5),
}


def viscosity_solution(tables: Tables, datum: str) -> Figure:
    table = tables["viscosity_profile"].eval("error = mu - exact")
    titles = {"point": "point source", "prepared": "well-prepared datum", "general": datum}
    both = table.melt(["datum", "nv", "x"], ["mu", "error"])
    curves = style.curves(both, "nv", lambda nv: f"$N_v = {nv}$")
    grid = style.facets(
        4.4, "col", False, **curves, x="x", y="value", row="variable", col="datum", linewidth=1
    )
    grid.set_titles("").set_xlabels("$x$")
    for ax, name in zip(grid.axes[0], grid.col_names, strict=True):
        style.exact(ax, table, "x", "exact", datum=name, nv=table.nv.max())
        ax.set_title(titles[name])
    grid.axes[0, 0].set_ylabel(r"$\mu(T, x)$")
    grid.axes[1, 0].set_ylabel("scheme minus exact")
    return style.legend(grid.figure)


def describe_grids(study: str, table: pd.DataFrame) -> dict[str, str]:
    """The title and the label of Δt, which say of the grids only what holds of them."""
    title, label = STUDIES[study], r"$\Delta t$"
    grids = table.drop_duplicates(["nv", "nt"]).sort_values("dt")
    if study == "interpolated" and not grids.dv.iloc[0] < grids.dv.iloc[-1]:
        title = "interpolation, (2.19) holds"  # Δx/Δt is proportional to Δv, which does not fall
    power, symbol = (1, r"\Delta v") if study == "broken" else (2, r"\Delta v^2")
    ratio = grids.dt / grids.dv**power
    if grids.nv.nunique() > 1 and ratio.max() < ABOUT_CONSTANT * ratio.min():
        label += f", about proportional to ${symbol}$"
    return {"title": title, "xlabel": label}


def viscosity_error(tables: Tables, datum: str) -> Figure:
    table = tables["viscosity"].assign(error=lambda t: t.error_phi.fillna(t.error_mu))
    names = {
        "prepared": "well-prepared datum",
        "general": datum,
        "point_inner": r"point source, $|x| \leq t^{3/2}$",
        "point_outer": r"point source, $|x| > t^{3/2}$",
    }
    curves = style.curves(table, "datum", names, markers=True)
    grid = style.facets(
        5.0, False, **curves, x="dt", y="error", col="study", col_order=STUDIES, col_wrap=2
    )
    for study, ax in grid.axes_dict.items():
        here = rows(table, study=study)
        style.slope_guide(ax, here.dt, here.error, 1)
        ax.set(**describe_grids(study, here))
        ax.xaxis.label.set_visible(True)
    grid.set_ylabels("largest error")
    return style.legend(grid.figure)


def viscosity_terms(tables: Tables) -> Figure:
    table = tables["viscosity_sharpness"]
    table = table.assign(
        panel=table.study.replace("printed", "dx"), printed=table.study == "printed"
    )
    names = {False: r"error in $\varphi$", True: "with the printed weights"}
    curves = style.curves(table, "printed", names, markers=True)
    grid = style.facets(
        5.0, False, False, **curves, x="size", y="error", col="panel", col_order=TERMS, col_wrap=2
    )
    for study, ax in grid.axes_dict.items():
        here, (label, title, order) = rows(table, study=study), TERMS[study]
        style.slope_guide(ax, here["size"], here.error, order)
        if here.bound_lemma.notna().all():
            ax.plot(
                here["size"],
                here.bound_lemma,
                color="black",
                linewidth=0.8,
                label="bound of Lemma 5.4",
            )
            ax.plot(
                here["size"],
                here.bound_root,
                label=r"our bound, $(L/2)\,\Delta x\,\sqrt{T/\Delta t}$",
                **style.EXACT,
            )
        ax.set(title=title, xlabel=label)
        ax.xaxis.label.set_visible(True)
    grid.set_ylabels("largest error")
    return style.legend(grid.figure)


if __name__ == "__main__":
    job.run(style.drawer(globals()))
