"""Fig. 9."""

from matplotlib.figure import Figure

from scripts.figures import style
from scripts.tables import Tables


@style.figure
def minimum(tables: Tables) -> Figure:
    drawing, axes = style.panels(1, 2, 3.0)
    for ax, (eps, table) in zip(axes, tables["minimum"].groupby("eps"), strict=True):
        style.by_time(ax, table, "x", "minimum")
        symbol = r"\varphi^\varepsilon" if eps else r"\varphi"
        ax.set(
            title=style.epsilon(eps), xlabel="$x$", ylabel=rf"$\mathrm{{min}}_v\,{symbol}(t, x, v)$"
        )
    style.legend(drawing)
    return drawing
