"""Figs. 5, 6 and 7."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.style import sns
from kinetic_hj_workflow.shared.tables import Tables, rows

SMALLEST_FITTED = 1e-4


def ap_in_x(tables: Tables) -> Figure:
    table = tables["ap_in_x"]
    both = pd.concat(
        table[table.scheme.isin([scheme, "limit"])].assign(row=style.SCHEMES[scheme])
        for scheme in ("explicit", "ap")
    )
    curves = style.curves(both.assign(column=both.t.map(style.time)), "eps", style.epsilon)
    grid = style.facets(4.3, sharey="col", **curves, x="x", y="phi", row="row", col="column")
    grid.axes[0, 0].set_ylabel(r"$\psi(t, x, 0)$")
    grid.axes[1, 0].set_ylabel(r"$\varphi^\varepsilon(t, x, 0)$")
    for ax, t in zip(grid.axes[1], table.t.unique(), strict=True):
        style.exact(ax, tables.get("continuum_limit"), "x", "phi", label="exact limit", t=t)
    grid.set_xlabels("$x$")
    style.ring_smallest_eps(grid.figure, curves)
    return style.legend(grid.figure)


def mark_underflow(ax: Axes, profiles: pd.DataFrame) -> None:
    """A tick at the foot of the panel for each velocity at which some profile is infinite."""
    lost = profiles.v[np.isinf(profiles.phi)].unique()
    if len(lost):
        look: dict = {"color": "0.4", "markeredgewidth": 0.8, "label": "$f$ underflows"}
        ax.plot(lost, np.full(len(lost), 0.04), "|", transform=ax.get_xaxis_transform(), **look)


def ap_in_v(tables: Tables) -> Figure:
    table = tables["ap_in_v"]
    limit = rows(table, scheme="limit")[["t", "v", "phi"]].rename(columns={"phi": "limit"})
    gaps = table.merge(limit).eval("phi = phi - limit")
    parts = {
        "explicit scheme\n$\\psi(t, 0, v)$": table[table.scheme != "ap"],
        "AP scheme\n$\\varphi^\\varepsilon(t, 0, v)$": table[table.scheme != "explicit"],
        "explicit $-$ limit": rows(gaps, scheme="explicit"),
        "AP $-$ limit": rows(gaps, scheme="ap"),
    }
    every = pd.concat(part.assign(row=name) for name, part in parts.items())
    curves = style.curves(every.assign(column=every.t.map(style.time)), "eps", style.epsilon)
    grid = style.facets(7.0, sharey="row", **curves, x="v", y="phi", row="row", col="column")
    grid.axes[0, 0].get_gridspec().set_height_ratios([2, 2, 1, 1])
    grid.set_titles("{col_name}").set_xlabels("$v$")
    for ax, name in zip(grid.axes[:, 0], parts, strict=True):
        ax.set_ylabel(name)
    for ax, (_, now) in zip(grid.axes[0], table.groupby("t"), strict=True):
        mark_underflow(ax, now)
    low, high = grid.axes[0, 0].get_ylim()
    for ax in grid.axes[:2, 0]:
        ax.set_ylim(low - (high - low) / 20, high)  # room for the marks
    for ax in grid.axes[2:].flat:
        ax.margins(y=0.12)  # room for the rings
    style.ring_smallest_eps(grid.figure, curves)
    return style.legend(grid.figure)


def ap_error(tables: Tables) -> Figure:
    table = tables["ap_error"]
    table = table[table.t > 0] if table.t.any() else table
    drawing, (left, right) = style.panels(1, 2, 3.1)
    large = table[table.eps >= SMALLEST_FITTED]
    sns.lineplot(**style.curves(large, "t", style.time, markers=True), x="eps", y="error", ax=left)
    style.slope_guide(left, large.eps, large.error, 1, above=True)
    norm = r"\|\varphi^\varepsilon - \varphi\|_\infty"
    left.set(xlabel=r"$\varepsilon$", ylabel=f"${norm}$", title="rate 1")
    small = table.query("1e-7 <= eps <= 0.01").eval("ratio = error / eps")
    sns.lineplot(**style.curves(small, "t", style.time, markers=True), x="eps", y="ratio", ax=right)
    eps, race = np.geomspace(1e-7, 0.01, 100), table.race.iloc[0]
    label = rf"$\ln(1 + e^{{-g/\varepsilon}})$ at {style.time(table.t.iloc[0])}"
    right.plot(eps, np.logaddexp(0, -race / eps), label=label, **style.EXACT)
    right.set(xscale="log", xlabel=r"$\varepsilon$", ylabel=rf"${norm}\,/\,\varepsilon$")
    right.set_title(f"faster below the smallest gap, $g = {style.number(float(f'{race:.1g}'))}$")
    return style.legend(drawing)


if __name__ == "__main__":
    job.run(style.drawer(globals()))
