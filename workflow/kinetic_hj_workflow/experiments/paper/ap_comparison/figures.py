"""Figs. 5, 6 and 7."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import omissions, style
from kinetic_hj_workflow.shared.style import sns
from kinetic_hj_workflow.shared.tables import Tables, rows

# In Fig. 7, each panel keeps to its own range of ε, unless that range holds too few values.
# The two ranges overlap, so every value is drawn.
SMALLEST_ON_LEFT = 1e-4
LARGEST_ON_RIGHT = 0.01
FEWEST_IN_RANGE = 3
NORM = r"\|\varphi^\varepsilon - \varphi\|_\infty"


def ap_in_x(tables: Tables) -> Figure:
    table = tables["ap_in_x"]
    both = pd.concat(
        table[table.scheme.isin([scheme, "limit"])].assign(row=style.SCHEMES[scheme])
        for scheme in ("explicit", "ap")
    )
    both["column"] = style.labels(both.t, style.time)
    curves = style.curves(both, "eps", style.epsilon)
    grid = style.facets(4.3, sharey="col", **curves, x="x", y="phi", row="row", col="column")
    grid.figure.set_figwidth(style.WIDTH * max(1, table.t.nunique() / 3))  # room for the titles
    grid.axes[0, 0].set_ylabel(r"$\psi(t, x, 0)$")
    grid.axes[1, 0].set_ylabel(r"$\varphi^\varepsilon(t, x, 0)$")
    for ax, (_, now) in zip(grid.axes[0], table.groupby("t"), strict=True):
        mark_underflow(ax, now, "x")
    omissions.say_not_finite(grid.figure, table, "phi", ["scheme", "eps", "t"], "A profile")
    exact_limits(grid.figure, grid.axes[1], tables)
    grid.set_xlabels("$x$")
    style.ring_smallest_eps(grid.figure, curves)
    return style.legend(grid.figure)


def exact_limits(drawing: Figure, axes: np.ndarray, tables: Tables) -> None:
    """The exact limit in the panel of each time, where it is known."""
    if "continuum_limit" not in tables:
        omissions.say_no_exact_solution(drawing)
        return
    unknown = []
    for ax, t in zip(axes, tables["ap_in_x"].t.unique(), strict=True):
        if not style.exact(ax, tables["continuum_limit"], "x", "phi", label="exact limit", t=t):
            unknown.append(t)
    if unknown:
        omissions.say(
            drawing,
            f"The exact limit is not drawn at t = {omissions.listed(unknown)}. "
            "It is computed only at the times in continuum.times.",
        )


def mark_underflow(ax: Axes, profiles: pd.DataFrame, axis: str) -> None:
    """A tick at the foot of the panel for each x or v at which some profile is infinite."""
    lost = profiles[axis][np.isinf(profiles.phi)].unique()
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
    every["column"] = style.labels(every.t, style.time)
    curves = style.curves(every, "eps", style.epsilon)
    grid = style.facets(7.0, sharey="row", **curves, x="v", y="phi", row="row", col="column")
    grid.axes[0, 0].get_gridspec().set_height_ratios([2, 2, 1, 1])
    grid.set_titles("{col_name}").set_xlabels("$v$")
    for ax, name in zip(grid.axes[:, 0], parts, strict=True):
        ax.set_ylabel(name)
    for ax, (_, now) in zip(grid.axes[0], table.groupby("t"), strict=True):
        mark_underflow(ax, now, "v")
    omissions.say_not_finite(grid.figure, table, "phi", ["scheme", "eps", "t"], "A profile")
    low, high = grid.axes[0, 0].get_ylim()
    ap = rows(table, scheme="ap").phi
    low, high = min(low, ap.min()), max(high, ap.max())
    for ax in grid.axes[:2, 0]:
        ax.set_ylim(low - (high - low) / 20, high)  # room for the marks
    for ax in grid.axes[2:].flat:
        ax.margins(y=0.12)  # room for the rings
    style.ring_smallest_eps(grid.figure, curves)
    return style.legend(grid.figure)


def within(table: pd.DataFrame, is_in_range: pd.Series) -> pd.DataFrame:
    """The rows in a panel's range of ε, or all rows if that range holds too few values."""
    return table[is_in_range] if table.eps[is_in_range].nunique() >= FEWEST_IN_RANGE else table


def distance_panel(ax: Axes, table: pd.DataFrame) -> None:
    shown = within(table, table.eps >= SMALLEST_ON_LEFT)
    sns.lineplot(**style.curves(shown, "t", style.time, markers=True), x="eps", y="error", ax=ax)
    style.slope_guide(ax, shown.eps, shown.error, 1, above=True)
    title = "distance from the limit scheme"
    if len(shown) < len(table):
        title += rf", for $\varepsilon \geq {style.number(shown.eps.min())}$"
    ax.set(title=title, xscale="log", xlabel=r"$\varepsilon$", ylabel=f"${NORM}$")


def ratio_panel(ax: Axes, table: pd.DataFrame) -> None:
    shown = within(table, table.eps <= LARGEST_ON_RIGHT).eval("ratio = error / eps")
    sns.lineplot(**style.curves(shown, "t", style.time, markers=True), x="eps", y="ratio", ax=ax)
    first = table.iloc[0]
    if np.isfinite(first.race):
        eps = np.geomspace(shown.eps.min(), shown.eps.max(), 200)
        when = style.time(first.t)
        label = rf"$\ln(1 + e^{{-g/\varepsilon}})$ at {when}"
        ax.plot(eps, np.logaddexp(0, -first.race / eps), label=label, **style.EXACT)
        gap = style.number(first.race, 1)
        style.note(ax, f"smallest gap up to {when}:\n$g = {gap}$", x=0.03)
    title = r"distance divided by $\varepsilon$"
    if len(shown) < len(table):
        title += rf", for $\varepsilon \leq {style.number(shown.eps.max())}$"
    ax.set(title=title, xscale="log", xlabel=r"$\varepsilon$", ylabel=rf"${NORM}\,/\,\varepsilon$")


def ap_error(tables: Tables) -> Figure:
    table = tables["ap_error"]
    drawing, (left, right) = style.panels(1, 2, 3.1)
    if table.t.any() and not table.t.all():
        table = table[table.t > 0]
        omissions.say(drawing, "The time t = 0 is not drawn, as both schemes start from the datum.")
    distance_panel(left, table)
    ratio_panel(right, table)
    omissions.say_not_finite(drawing, table, "error", ["eps", "t"], "The distance")
    return style.legend(drawing)


if __name__ == "__main__":
    job.run(style.drawer(globals()))
