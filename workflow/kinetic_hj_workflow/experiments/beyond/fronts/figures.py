"""The figure of the fronts of the kinetic Fisher-KPP equation."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import omissions, style
from kinetic_hj_workflow.shared.style import sns
from kinetic_hj_workflow.shared.tables import Tables, rows

EXACT_LABEL = r"exact, $\varepsilon = 0$"


def finest(table: pd.DataFrame) -> pd.DataFrame:
    return table[table.nt == table.groupby("eps").nt.transform("max")]


def by_rate(ax: Axes, table: pd.DataFrame, x: str, y: str, **look: object) -> None:
    curves = style.curves(table, "r", lambda r: f"$r = {r:g}$", markers=True)
    sns.lineplot(**curves, x=x, y=y, ax=ax, **look)


def paths(left: Axes, right: Axes, table: pd.DataFrame) -> None:
    limit, slowest = rows(table, eps=0), rows(table, r=table.r.min())
    for _, curve in limit.groupby("r"):
        left.plot(curve.t, curve.exact, label=EXACT_LABEL, **style.EXACT)
    by_rate(left, limit, "t", "x")
    right.plot("t", "exact", data=rows(slowest, eps=0), label=EXACT_LABEL, **style.EXACT)
    look = style.curves(slowest[slowest.eps > 0], "eps", style.epsilon)
    sns.lineplot(**look, x="t", y="x", ax=right)
    titles = style.SCHEMES["limit"], f"AP scheme, $r = {table.r.min():g}$"
    for ax, title in zip((left, right), titles, strict=True):
        ax.set(title=title, xlabel="$t$", ylabel="front $X$", xlim=(0, None))


def spectral(ax: Axes, table: pd.DataFrame) -> None:
    largest = table.groupby(["dim", "dt"]).error.max().reset_index()
    looks = {1: ("k-P", "one dimension"), 2: ("k--X", "two dimensions")}
    for dim, curve in largest.groupby("dim"):
        ax.plot(curve.dt, curve.error, looks[dim][0], label=looks[dim][1])
    style.slope_guide(ax, largest.dt, largest.error, 1)
    ax.set(title="smooth datum", xlabel=r"$\Delta t$", ylabel=r"error in $\varphi$")


def front_law(tables: Tables) -> Figure:
    drawing, axes = style.panels(2, 3, 5.0)
    paths(axes[0], axes[1], finest(tables["fronts_paths"]))
    limit = rows(tables["fronts"], eps=0)
    by_rate(axes[2], limit, "dt", "delay")
    style.slope_guide(axes[2], limit.dt, limit.delay, 1)
    for axis in axes[2].xaxis, axes[2].yaxis:
        axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        axis.set_major_formatter("{x:g}")
        axis.set_minor_formatter(NullFormatter())
    axes[2].set(title=style.SCHEMES["limit"], xlabel=r"$\Delta t$", ylabel="error in arrival time")
    laws = finest(tables["fronts"]).query("eps > 0").eval("share = constant / exact")
    measured = ("share", 1, "constant / $c$"), ("exponent", 1.5, "exponent")
    for ax, (column, exact, label) in zip(axes[3:5], measured, strict=True):
        ax.axhline(exact, **style.EXACT)
        by_rate(ax, laws, "eps", column)
        ax.set(title=style.SCHEMES["ap"], xscale="log", xlabel=r"$\varepsilon$", ylabel=label)
    omissions.say_not_finite(drawing, laws, "exponent", ["r", "eps"], "The exponent")
    if tables["fronts"].groupby("eps").nt.nunique().max() > 1:
        omissions.say(drawing, "Panels (a), (b), (d) and (e) show only the finest grid for each ε.")
    spectral(axes[5], tables["growth"])
    return style.legend(drawing, 5)


if __name__ == "__main__":
    job.run(style.drawer(globals()))
