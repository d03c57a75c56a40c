"""The explicit scheme on the printed grid of the Δt study, and on a stable one."""

from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.tables import Tables, rows

TITLES = {"printed": "the paper's grid", "stable": "our grid"}
ALIKE = 1.05  # ratios within this factor are given as one number


def explicit_grid(tables: Tables) -> Figure:
    table = tables["explicit_grid"]
    curves = style.curves(table, "nt", lambda nt: f"$N_t = {nt}$")
    grid = style.facets(2.8, sharey=False, **curves, x="t", y="log10_max_f", col="grid")
    for name, ax in grid.axes_dict.items():
        over = rows(table, grid=name).step_over_limit
        least, most = over.min(), over.max()
        times = f"{most:.2g}" if most < ALIKE * least else f"{least:.2g}–{most:.2g}"
        ax.set_title(rf"{TITLES[name]}: $\Delta t$ is {times} times the stability limit")
    grid.set(xlabel="$t$", ylabel=r"$\log_{10}\,\max\,f$")
    return style.legend(grid.figure)


if __name__ == "__main__":
    job.run(style.drawer(globals()))
