"""The explicit scheme on the printed grid of the Δt study, and on a stable one."""

from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.tables import Tables, rows

TITLES = {"printed": "the paper's grid", "stable": "our grid"}


def explicit_grid(tables: Tables) -> Figure:
    table = tables["explicit_grid"]
    curves = style.curves(table, "nt", lambda nt: f"$N_t = {nt}$")
    grid = style.facets(2.8, sharey=False, **curves, x="t", y="log10_max_f", col="grid")
    for name, ax in grid.axes_dict.items():
        over = rows(table, grid=name).step_over_limit
        least, most = (f"{ratio:.2g}" for ratio in (over.min(), over.max()))
        times = most if least == most else f"{least}–{most}"
        ax.set_title(rf"{TITLES[name]}: $\Delta t$ is {times} times the stability limit")
    grid.set(xlabel="$t$", ylabel=r"$\log_{10}\,\max\,f$")
    return style.legend(grid.figure)


if __name__ == "__main__":
    job.run(style.drawer(globals()))
