"""Ours: the limit scheme against the least action over all paths."""

from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.tables import Tables


def action(tables: Tables) -> Figure:
    table = tables["action"]
    drawing, (ax,) = style.panels(1, 1, 2.9, ours=True)
    largest = table.groupby("condition").gap.max()
    ax.plot(largest.index, largest, label="largest", **style.line(0))
    ax.plot(table.condition, table.gap, "s", color=style.COLOURS[1], label="each random datum")
    ax.axvline(1, label="(2.19) holds up to here", **style.BLACK)
    ax.set(xlabel=r"$\Delta t\,/\,(\Delta v^2/2)$", ylabel=r"$\|\varphi - $least action$\|_\infty$")
    style.legend(drawing)
    return drawing


if __name__ == "__main__":
    job.run(style.drawer(globals()))
