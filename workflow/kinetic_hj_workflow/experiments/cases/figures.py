"""A reviewer's own case."""

from itertools import product

import numpy as np
import pandas as pd
from matplotlib.colors import PowerNorm
from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.names import slug
from kinetic_hj_workflow.shared.tables import Tables

MOST_TIMES = 4


def case(tables: Tables, name: str) -> Figure:
    table = pd.concat(
        tables[f"case_{axis}_{slug(name)}"].rename(columns={axis: "place"}).assign(axis=axis)
        for axis in "xv"
    )
    runs = table[["scheme", "eps"]].drop_duplicates().itertuples(index=False)
    titles = {
        run: style.SCHEMES[run[0]] + (f", {style.epsilon(run[1])}" if run[1] else "")
        for run in runs
    }
    table["run"] = table.groupby(["scheme", "eps"], sort=False).ngroup()
    curves = style.curves(table, "t", style.time)
    grid = style.facets(
        1.7 * len(titles) + 0.8, "col", False, **curves, x="place", y="phi", row="run", col="axis"
    )
    for (left, right), ((scheme, _), title) in zip(grid.axes, titles.items(), strict=True):
        symbol = r"\psi" if scheme == "explicit" else r"\varphi"
        left.set(title=title, xlabel="$x$", ylabel=f"${symbol}(t, x, 0)$")
        right.set(title=title, xlabel="$v$", ylabel=f"${symbol}(t, 0, v)$")
        right.yaxis.label.set_visible(True)
    grid.figure.suptitle(f"Own case: {name}", parse_math=False)
    return style.legend(grid.figure)


def phase(tables: Tables, name: str) -> Figure:
    field = tables[f"field_{slug(name)}"]
    phi, times = np.ma.masked_invalid(field["phi"]), field["t"]
    shown = np.unique(np.linspace(0, len(times) - 1, MOST_TIMES).round().astype(int))
    drawing, axes = style.panels(
        len(phi), len(shown), 1.7 * len(phi) + 0.5, sharex=True, sharey=True
    )
    low, high = (phi.min(), phi.max()) if phi.count() else (0, 1)
    norm = PowerNorm(0.5, low, max(high, low + 1e-9))
    for ax, (run, k) in zip(axes, product(range(len(phi)), shown), strict=True):
        mesh = ax.pcolormesh(
            field["x"], field["v"], phi[run, k].T, norm=norm, cmap="mako", rasterized=True
        )
        scheme = "explicit, " if field["scheme"][run] == "explicit" else ""
        title = f"{scheme}{style.epsilon(field['eps'][run])}, {style.time(times[k])}"
        ax.set(title=title, xlabel="$x$", ylabel="$v$")
        ax.label_outer()
    drawing.colorbar(mesh, ax=axes, label=r"$\varphi(t, x, v)$, on a square-root scale", aspect=30)
    drawing.suptitle(f"Own case: {name}", parse_math=False)
    return drawing


if __name__ == "__main__":
    job.run(style.drawer(globals()))
