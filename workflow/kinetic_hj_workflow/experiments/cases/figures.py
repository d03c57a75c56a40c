"""A reviewer's own case."""

from itertools import product

import numpy as np
from matplotlib.colors import PowerNorm
from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.names import slug
from kinetic_hj_workflow.shared.tables import Tables, rows

MOST_TIMES = 4


def case(tables: Tables, name: str) -> Figure:
    in_x, in_v = (tables[f"case_{axis}_{slug(name)}"] for axis in "xv")
    runs = in_x[["scheme", "eps"]].drop_duplicates().to_numpy()
    drawing, axes = style.panels(len(runs), 2, 1.7 * len(runs) + 0.8, sharex="col")
    for (left, right), (scheme, eps) in zip(axes.reshape(-1, 2), runs, strict=True):
        title = style.SCHEMES[scheme] + (f", {style.epsilon(eps)}" if eps else "")
        symbol = r"\psi" if scheme == "explicit" else r"\varphi"
        style.by_time(left, rows(in_x, scheme=scheme, eps=eps), "x", "phi")
        style.by_time(right, rows(in_v, scheme=scheme, eps=eps), "v", "phi")
        left.set(title=title, ylabel=f"${symbol}(t, x, 0)$")
        right.set(title=title, ylabel=f"${symbol}(t, 0, v)$")
    left.set_xlabel("$x$")
    right.set_xlabel("$v$")
    drawing.suptitle(f"Own case: {name}", parse_math=False)
    style.legend(drawing)
    return drawing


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
        mesh = ax.pcolormesh(field["x"], field["v"], phi[run, k].T, norm=norm, rasterized=True)
        scheme = "explicit, " if field["scheme"][run] == "explicit" else ""
        title = f"{scheme}{style.epsilon(field['eps'][run])}, {style.time(times[k])}"
        ax.set(title=title, xlabel="$x$", ylabel="$v$")
        ax.label_outer()
    drawing.colorbar(mesh, ax=axes, label=r"$\varphi(t, x, v)$, on a square-root scale", aspect=30)
    drawing.suptitle(f"Own case: {name}", parse_math=False)
    return drawing


if __name__ == "__main__":
    job.run(style.drawer(globals()))
