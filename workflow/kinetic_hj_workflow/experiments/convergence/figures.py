"""Fig. 8, and the two ways to compare grids."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.tables import Tables, fitted_order, rows

STEPS = {"dt": r"$\Delta t$", "dv": r"$\Delta v$", "dx": r"$\Delta x$"}


def curves(ax: Axes, table: pd.DataFrame, study: str, column: str, guide: float) -> None:
    table = rows(table, study=study)
    for k, (scheme, name) in enumerate(style.SCHEMES.items()):
        curve = rows(table, scheme=scheme)
        order = f"{fitted_order(curve.step, curve[column]):.2f}" if len(curve) > 1 else "–"
        label = f"{name}, {style.epsilon(curve.eps.iloc[0])}" if scheme != "limit" else name
        ax.plot(curve.step, curve[column], label=label, **style.line(k, marker=True))
        short = "explicit*" if (study, scheme) == ("dt", "explicit") else name.split()[0]
        place: dict = {"transform": ax.transAxes, "size": 8, "ha": "right"}
        ax.text(0.97, 0.19 - 0.075 * k, f"{short}: {order}", **place)
    style.slope_guide(ax, table.step, table[column], guide, above=True)
    low, high = ax.get_ylim()
    if low > 0:  # room for the orders
        ax.set_ylim(low * (low / high) ** 0.2, high)
    ax.set_xlabel(STEPS[study])


def footnote(drawing: Figure) -> None:
    style.legend(drawing)
    drawing.suptitle(
        r"Numbers are fitted orders.  *On a stable grid: with $\Delta x = \Delta t\,\Delta v$ "
        "the explicit scheme diverges.",
        size=8.5,
    )


def convergence(tables: Tables) -> Figure:
    drawing, axes = style.panels(1, 3, 3.1)
    for ax, study, guide in zip(axes, STEPS, (1, 1, 0.7), strict=True):
        curves(ax, tables["convergence"], study, "error", guide)
    axes[0].set_ylabel(r"$E(\varepsilon, \Delta)$")
    footnote(drawing)
    return drawing


def error_measures(tables: Tables) -> Figure:
    drawing, axes = style.panels(2, 3, 5.2)
    for row, column, label, guides in (
        (axes[:3], "error", "$E$ over the coarse cells", (1, 1, 0.7)),
        (axes[3:], "error_nodal", "$E$ at the coarse nodes", (1, 2, 0.5)),
    ):
        for ax, study, guide in zip(row, STEPS, guides, strict=True):
            curves(ax, tables["convergence"], study, column, guide)
        row[0].set_ylabel(label)
    footnote(drawing)
    return drawing


if __name__ == "__main__":
    job.run(style.drawer(globals()))
