"""Figs. 5, 6 and 7."""

import numpy as np
from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.tables import Tables, rows


def ap_in_x(tables: Tables) -> Figure:
    table = tables["ap_in_x"]
    times = table.t.unique()
    drawing, axes = style.panels(2, len(times), 4.3, sharex=True, sharey="col")
    for row, scheme, symbol in zip(
        axes.reshape(2, -1), ("explicit", "ap"), (r"\psi", r"\varphi^\varepsilon"), strict=True
    ):
        for ax, t in zip(row, times, strict=True):
            curves = rows(table[table.scheme.isin([scheme, "limit"])], t=t)
            style.by_eps(ax, curves, "x", "phi", table.eps)
            ax.set(title=f"{style.SCHEMES[scheme]}, {style.time(t)}")
            ax.set(xlabel="$x$" if scheme == "ap" else None)
        row[0].set_ylabel(f"${symbol}(t, x, 0)$")
    style.legend(drawing)
    return drawing


def ap_in_v(tables: Tables) -> Figure:
    table = tables["ap_in_v"]
    times = table.t.unique()
    drawing, axes = style.panels_for(len(times), 2, 2.3, sharey=True)
    ranks = sorted(set(table.eps) - {0}, reverse=True)
    for ax, t in zip(axes, times, strict=True):
        now = rows(table, t=t)
        style.by_eps(ax, now[now.scheme != "explicit"], "v", "phi", ranks)
        for eps, curve in rows(now, scheme="explicit").groupby("eps", sort=False):
            look = style.line(ranks.index(eps), marker=True) | {"linestyle": "", "markersize": 3}
            kept = curve[np.isfinite(curve.phi)]
            ax.plot(kept.v, kept.phi, mew=0.6, label=f"explicit, {style.epsilon(eps)}", **look)
        lost = now.v[np.isinf(now.phi)]
        ax.plot(lost, np.full(len(lost), -3), "|", color="0.4", label="explicit underflows")
        ax.set(title=style.time(t), xlabel="$v$")
    for ax in axes[::2]:
        ax.set_ylabel(r"$\varphi^\varepsilon$, $\varphi$ and $\psi$ at $x = 0$")
    style.legend(drawing, 4)
    return drawing


def ap_error(tables: Tables) -> Figure:
    table = tables["ap_error"]
    drawing, axes = style.panels(1, 2, 3.1)
    for ax, column, symbol in zip(axes, ("error", "error_mu"), (r"\varphi", r"\mu"), strict=True):
        for k, (t, curve) in enumerate(table.groupby("t")):
            ax.plot(curve.eps, curve[column], label=style.time(t), **style.line(k, marker=True))
        style.slope_guide(ax, table.eps, table[column], 1, above=True)
        ax.set(xlabel=r"$\varepsilon$", ylabel=rf"$\|{symbol}^\varepsilon - {symbol}\|_\infty$")
    style.legend(drawing)
    return drawing


if __name__ == "__main__":
    job.run(style.drawer(globals()))
