"""Remark 4, which has no figure in the paper."""

from matplotlib.figure import Figure

from scripts.figures import style
from scripts.tables import Tables


@style.figure
def equilibrium(tables: Tables) -> Figure:
    table = tables["equilibrium"]
    drawing, (ax,) = style.panels(1, 1, 2.7)
    style.by_eps(ax, table, "t", "deviation", table.eps)
    ax.set(xlabel="$t$", ylabel=r"$\|\varphi^\varepsilon - v^2/2\|_\infty$")
    ax.ticklabel_format(useMathText=True)
    style.legend(drawing)
    return drawing
