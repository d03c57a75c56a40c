"""Fig. 9."""

from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.tables import Tables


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


if __name__ == "__main__":
    job.run(style.drawer(globals()))
