"""The figure that compares the limit scheme with the least action over all paths."""

from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.style import sns
from kinetic_hj_workflow.shared.tables import Tables

NAMES = {
    "gap": "action of Definition 4.12",
    "gap_in_place": "with jumps to the same velocity allowed",
}


def action(tables: Tables) -> Figure:
    table = tables["action"].groupby("condition", as_index=False)[list(NAMES)].max()
    curves = style.curves(table.melt("condition"), "variable", NAMES, markers=True)
    drawing, (ax,) = style.panels(1, 1, 2.7)
    sns.lineplot(**curves, x="condition", y="value", ax=ax)
    ax.axvline(1, label="(2.19) holds up to here", **style.GUIDE)
    ax.set(xlabel=r"$\Delta t\,/\,(\Delta v^2/2)$", ylabel=r"$\|\varphi - $least action$\|_\infty$")
    return style.legend(drawing)


if __name__ == "__main__":
    job.run(style.drawer(globals()))
