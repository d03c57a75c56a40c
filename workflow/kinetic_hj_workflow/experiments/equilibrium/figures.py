"""Remark 4, which has no figure in the paper."""

from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.tables import Tables


def equilibrium(tables: Tables) -> Figure:
    table = tables["equilibrium"]
    drawing, (ax,) = style.panels(1, 1, 2.7)
    style.by_eps(ax, table, "t", "deviation", table.eps)
    ax.set(xlabel="$t$", ylabel=r"$\|\varphi^\varepsilon - v^2/2\|_\infty$")
    ax.ticklabel_format(useMathText=True)
    style.legend(drawing)
    return drawing


if __name__ == "__main__":
    job.run(style.drawer(globals()))
