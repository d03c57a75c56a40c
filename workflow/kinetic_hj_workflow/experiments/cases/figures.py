"""A reviewer's own case. Of many runs or times a figure shows a few, and says so."""

import textwrap
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colors import PowerNorm
from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import omissions, style
from kinetic_hj_workflow.shared.names import slug
from kinetic_hj_workflow.shared.style import sns
from kinetic_hj_workflow.shared.tables import Tables

MOST_RUNS = 6
MOST_CURVES = 6  # times in a panel of profiles
MOST_COLUMNS = 4  # times in phase space
ROW_HEIGHT = 1.7  # inches


def spread(count: int, most: int) -> np.ndarray:
    """At most so many evenly spaced indices, with the first and the last."""
    return np.linspace(0, count - 1, min(count, most)).round().astype(int)


def some_runs(runs: pd.DataFrame) -> pd.DataFrame:
    """Runs that span the values of ε, in their order. Two places are kept for explicit runs."""
    by_eps = runs.sort_values("eps")
    explicit, others = by_eps[by_eps.scheme == "explicit"], by_eps[by_eps.scheme != "explicit"]
    explicit = explicit.iloc[spread(len(explicit), max(2, MOST_RUNS - len(others)))]
    others = others.iloc[spread(len(others), MOST_RUNS - len(explicit))]
    shown = pd.concat([others, explicit]).sort_index()
    return shown.assign(digits=style.digits_apart(shown.eps))


def heading(drawing: Figure, name: str, **counts: tuple[int, int]) -> None:
    """The case's name, and how many of the runs and times are (shown, computed)."""
    lines = textwrap.wrap(f"Own case: {name}", 54, max_lines=3, placeholder=" …")
    if cut := [f"{few} of {many} {what}" for what, (few, many) in counts.items() if few < many]:
        lines.append(f"Showing {' and '.join(cut)}; the results hold them all.")
    drawing.suptitle("\n".join(lines), parse_math=False)
    drawing.set_figheight(drawing.get_figheight() + 0.2 * len(lines))


def of_run(table: pd.DataFrame, run: Any) -> pd.DataFrame:
    return table[(table.scheme == run.scheme) & (table.eps == run.eps)]


def profiles(axes: Axes, table: pd.DataFrame, x: str, y: str, times: np.ndarray) -> None:
    """A curve for each of the times."""
    table = table.loc[table.t.isin(times), ["t", x, y]]
    label = partial(style.time, digits=style.digits_apart(times))
    curves = style.curves(table, "t", label, among=times, markers=table[x].nunique() == 1)
    if np.isfinite(table[y]).any():
        sns.lineplot(**curves, x=x, y=y, ax=axes)
    else:
        style.note(axes, "beyond the range of floats")
    axes.set(xlabel=f"${x}$")


def densities(axes: Axes, table: pd.DataFrame, times: np.ndarray) -> None:
    """Profiles of ρ. A datum far above saturation leaves the panel, or the rest would be flat."""
    shown = table[table.t.isin(times)]
    later = shown.rho[shown.t > 0].to_numpy().max(initial=1)
    top = np.clip(shown.rho.max(), 1, min(3 * later, 1e100))
    profiles(axes, shown.assign(rho=shown.rho.clip(upper=100 * top)), "x", "rho", times)
    axes.axhline(0.5, **style.GUIDE, zorder=1)
    axes.set(ylabel=r"$\rho(t, x)$", ylim=(-0.05 * top, 1.05 * top))


def fronts(table: pd.DataFrame) -> pd.DataFrame:
    """The ends of the intervals on which ρ ≥ 1/2, in the periodic box.

    The ends that share a `piece` follow one front, while no other appears, vanishes or wraps round.
    """
    ends, stretch, before = [], 0, None
    for (eps, t), profile in table.groupby(["eps", "t"]):
        x, inside = profile.x.to_numpy(), profile.rho.to_numpy() >= 0.5
        left, right = x[inside & ~np.roll(inside, 1)], x[inside & ~np.roll(inside, -1)]
        layout = eps, len(left), tuple(left <= right)
        stretch, before = stretch + (layout != before), layout
        ends += [(eps, t, end, f"{stretch}.{k}") for k, end in enumerate([*left, *right])]
    return pd.DataFrame(ends, columns=["eps", "t", "x", "piece"])


def draw_fronts(axes: Axes, table: pd.DataFrame) -> None:
    ends = fronts(table)
    if len(ends):
        label = partial(style.epsilon, digits=style.digits_apart(table.eps))
        curves = style.curves(ends, "eps", label, among=table.eps, markers=True)
        curves["data"]["piece"] = ends.piece
        sns.lineplot(**curves, x="t", y="x", ax=axes, markeredgewidth=0, markersize=3.5)
        for line in axes.lines:
            line.set_markevery(1 + len(np.ravel(line.get_xdata())) // 12)
    else:
        style.note(axes, r"no front: $\rho$ does not cross 1/2")
    title = r"The front, where $\rho \geq 1/2$ ends, at every output time"
    axes.set(title=title, xlabel="$t$", ylabel="$x$")


def case(tables: Tables, name: str) -> Figure:
    in_x, in_v = (tables[f"case_{axis}_{slug(name)}"] for axis in "xv")
    every_run, every_time = in_x[["scheme", "eps"]].drop_duplicates(), in_x.t.unique()
    runs, times = some_runs(every_run), every_time[spread(len(every_time), MOST_CURVES)]
    grows = "rho" in in_x
    rows, columns = len(runs), 3 if grows else 2
    heights = [1.0] * rows + ([1.4] if grows else [])
    drawing = Figure((style.WIDTH, ROW_HEIGHT * sum(heights) + 0.7), layout="constrained")
    places = drawing.add_gridspec(len(heights), columns, height_ratios=heights)
    for row, run in enumerate(runs.itertuples()):
        panels = [drawing.add_subplot(places[row, column]) for column in range(columns)]
        profiles(panels[0], of_run(in_x, run), "x", "phi", times)
        profiles(panels[1], of_run(in_v, run), "v", "phi", times)
        symbol = r"\psi" if run.scheme == "explicit" else r"\varphi"
        panels[0].set(ylabel=f"${symbol}(t, x, 0)$")
        panels[1].set(ylabel=f"${symbol}(t, 0, v)$")
        if grows:
            densities(panels[2], of_run(in_x, run), times)
        value = f", {style.epsilon(run.eps, run.digits)}" if run.eps else ""
        for axes, top in zip(panels, drawing.axes, strict=False):
            axes.set(title=style.SCHEMES[run.scheme] + value)
            if row:
                axes.sharex(top)
            if row < rows - 1:
                axes.set(xlabel="")
                axes.tick_params(labelbottom=False)
    longest = max(len(style.time(t, style.digits_apart(times))) for t in times)
    style.legend(drawing, columns=MOST_CURVES if longest < 15 else MOST_CURVES // 2)
    if grows:
        front, key = drawing.add_subplot(places[-1, :2]), drawing.add_subplot(places[-1, 2])
        draw_fronts(front, in_x[in_x.eps.isin(runs.eps)])
        key.legend(*front.get_legend_handles_labels(), loc="center left", borderaxespad=0)
        key.set_axis_off()
        front.legend_ = None
    sns.despine(drawing)
    for axis, table in ("x", in_x), ("v", in_v):
        shown = table[table.t.isin(times)].merge(runs[["scheme", "eps"]])
        what = f"A profile in {axis}"
        omissions.say_not_finite(drawing, shown, "phi", ["scheme", "eps", "t"], what)
    heading(drawing, name, runs=(rows, len(every_run)), times=(len(times), len(every_time)))
    return drawing


def phase(tables: Tables, name: str) -> Figure:
    field = tables[f"field_{slug(name)}"]
    every_run = pd.DataFrame({"scheme": field["scheme"], "eps": field["eps"]})
    runs, shown = some_runs(every_run), spread(len(field["t"]), MOST_COLUMNS)
    phi, times = np.ma.masked_invalid(field["phi"][np.ix_(runs.index, shown)]), field["t"][shown]
    height = max(ROW_HEIGHT * len(runs), 2.6) + 0.3
    drawing, axes = style.panels(len(runs), len(times), height, sharex=True, sharey=True)
    low, high = (phi.min(), phi.max()) if phi.count() else (0, 1)
    norm = PowerNorm(0.5, low, max(high, low + 1e-9))
    panels = axes.reshape(len(runs), len(times))
    for row, run, states in zip(panels, runs.itertuples(), phi, strict=True):
        for ax, state in zip(row, states, strict=True):
            mesh = ax.pcolormesh(
                field["x"], field["v"], state.T, norm=norm, cmap="mako", rasterized=True
            )
        scheme = "explicit, " if run.scheme == "explicit" else ""
        row[0].set(ylabel=f"{scheme}{style.epsilon(run.eps, run.digits)}\n$v$")
    for top, bottom, t in zip(panels[0], panels[-1], times, strict=True):
        top.set(title=style.time(t, style.digits_apart(field["t"])))
        bottom.set(xlabel="$x$")
    label = r"$\varphi(t, x, v)$, on a square-root scale"
    drawing.colorbar(mesh, ax=axes, label=label, aspect=7 * height)
    heading(drawing, name, runs=(len(runs), len(every_run)), times=(len(times), len(field["t"])))
    return drawing


if __name__ == "__main__":
    job.run(style.drawer(globals()))
