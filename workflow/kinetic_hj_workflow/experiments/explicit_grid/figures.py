"""The explicit scheme on the printed grid of the Δt study, and on a stable one."""

from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.tables import Tables, rows

TITLES = {"printed": r"printed grid, $\Delta x = \Delta t\,\Delta v$", "stable": "our grid"}


def explicit_grid(tables: Tables) -> Figure:
    drawing, axes = style.panels(1, 2, 2.9)
    for ax, (name, title) in zip(axes, TITLES.items(), strict=True):
        table = rows(tables["explicit_grid"], grid=name)
        for k, (nt, curve) in enumerate(table.groupby("nt")):
            ax.plot(curve.t, curve.log10_max_f, label=f"$N_t = {nt}$", **style.line(k))
        title += f": step {table.step_over_limit.max():.2g} times the limit"
        ax.set(title=title, xlabel="$t$", ylabel=r"$\log_{10}\,\max\,f$")
    style.legend(drawing)
    return drawing


if __name__ == "__main__":
    job.run(style.drawer(globals()))
