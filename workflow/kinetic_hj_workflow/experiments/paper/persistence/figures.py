"""Figs. 10, 11 and 13."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure, SubFigure
from matplotlib.ticker import MaxNLocator

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import omissions, style
from kinetic_hj_workflow.shared.style import sns
from kinetic_hj_workflow.shared.tables import ROUNDING, Tables, latest, rows

COLOURS = 12  # in a colour scale, at most
COLOURED_SHARE = 1 / 3  # of the last state's cells: the lowest, where the structure in x lies
LINE_SHARE = 0.005  # of a panel's height: curves that are closer than this look like one
POINTS: dict = {"linestyle": "", "color": "0.3", "markerfacecolor": "0.78", "zorder": 1}


def without_flat_start(table: pd.DataFrame) -> pd.DataFrame:
    """Leave out t = 0 if the amplitude starts at 0, as it does for the datum (6.1)."""
    return table[(table.t > 0) | (table.amplitude > ROUNDING)]


def short_times(tables: Tables) -> pd.DataFrame:
    short = tables["amplitude_short"]
    short = without_flat_start(rows(short, weights="corrected", dt=short.dt.iloc[0]))
    return short[short.scheme != "ap_doubled_eps"]


def long_times(tables: Tables) -> pd.DataFrame:
    """The amplitudes of the long runs, with those explicit runs that add a value of ε."""
    long = without_flat_start(tables["amplitude_long"])
    long = long[(long.scheme != "ap") | long.eps.isin(short_times(tables).eps)]  # not profile_eps
    others = without_flat_start(tables["amplitude_explicit"]).assign(scheme="explicit")
    is_new = ~others.eps.isin(long.eps[long.scheme == "explicit"])
    return pd.concat([long, others[is_new & (others.t <= long.t.max())]])


def exact_amplitudes(drawing: Figure, ax: Axes, tables: Tables, short: pd.DataFrame) -> None:
    """The exact limit, and the exact solution at its largest ε, with a legend of their own."""
    end, eps = short.t.max(), tables["continuum_mixing"].eps.max()
    points, labels = [], []
    limit = tables["continuum_error"].drop_duplicates("t")
    limit = limit[limit.t <= end]
    if len(limit):
        points += ax.plot(limit.t, limit.amplitude_exact, marker="s", **POINTS)
        labels.append("exact limit")
    else:
        omissions.say(drawing, "Panel (d) has no exact limit, as continuum.times are all later.")
    exact = rows(tables["continuum_mixing"], scheme="exact", eps=eps)
    exact = exact[exact.t <= end]
    if eps in set(short.eps) and exact.amplitude.notna().any():
        points += ax.plot(exact.t, exact.amplitude, marker="o", **POINTS)
        labels.append(f"exact, {style.epsilon(eps)}")
    else:
        omissions.say(
            drawing,
            f"Panel (d) has no exact solution at ε > 0. It needs ε = {eps:g}, the largest of "
            "continuum.mixing.eps, in persistence.eps, and an accurate value at a short time.",
        )
    ax.legend(points, labels, fontsize=8, handlelength=1)


def amplitude(tables: Tables) -> Figure:
    long, short = long_times(tables), short_times(tables)
    parts = {
        "AP scheme, long times": long[long.scheme != "explicit"],
        "explicit scheme, long times": long[long.scheme != "ap"],
        "AP scheme, short times": short,
    }
    has_exact = "continuum_mixing" in tables
    if has_exact:
        solved = 0, tables["continuum_mixing"].eps.max()
        parts["short times, beside exact values"] = short[short.eps.isin(solved)]
    drawing, axes = style.panels(2, 2, 5.0) if has_exact else style.panels(1, 3, 3.3)
    for ax, (title, part) in zip(axes, parts.items(), strict=True):
        curves = style.curves(part, "eps", style.epsilon, among=long.eps)
        curves["hue_order"] = curves["style_order"] = list(curves["palette"])  # for the legend
        sns.lineplot(**curves, x="t", y="amplitude", ax=ax, legend=ax is axes[0])
        ax.set(title=title, xlabel="$t$", ylabel=style.AMPLITUDE)
    top = 2 * long.amplitude[np.isfinite(long.amplitude)].max()
    peaks = long[long.amplitude.between(ROUNDING, top)].groupby(["scheme", "eps"]).amplitude.max()
    for ax in axes[:2] if len(peaks) else []:
        # A decaying curve may leave through the bottom, but each one starts within the panel.
        ax.set(yscale="log", ylim=(min(top / 1000, peaks.min() / 10), top))
    omissions.say_not_finite(drawing, long, "amplitude", ["scheme", "eps"], "The amplitude")
    style.ring_smallest_eps(drawing, curves)
    style.legend(drawing)
    if has_exact:
        axes[3].sharey(axes[2])
        exact_amplitudes(drawing, axes[3], tables, short)
        axes[3].autoscale()
    else:
        omissions.say_no_exact_solution(drawing)
    return drawing


def exact_profiles(drawing: Figure, panels: dict[float, Axes], tables: Tables) -> None:
    """The exact solution at the last time, in the panel of each ε for which it is known."""
    if "continuum_limit" not in tables:
        omissions.say_no_exact_solution(drawing)
        return
    t, unknown = tables["persistence_profile"].t.max(), []
    mixed, limit = tables["continuum_mixing_profile"], tables["continuum_limit"]
    nearest = min(limit.t.unique(), key=lambda known: abs(known - t))
    label = f"exact at {style.time(t)}"
    if nearest != t:
        label += f" (exact limit at {style.time(nearest)})"
    for eps, ax in panels.items():
        if not eps:
            style.exact(ax, limit, "x", "phi", label=label, t=nearest)
        elif not style.exact(ax, mixed, "x", "phi", label=label, eps=eps, t=t):
            unknown.append(eps)
    if unknown:
        omissions.say(
            drawing,
            f"The exact solution at t = {t:g} is not drawn for ε = {omissions.listed(unknown)}. "
            "It is known only at continuum.mixing.t, for those of continuum.mixing.eps "
            "at which it is accurate.",
        )


def note_coinciding(ax: Axes, table: pd.DataFrame) -> None:
    """Say from which time on the last curve hides the others."""
    profiles = table.pivot(index="x", columns="t", values="phi")
    low, high = ax.get_ylim()
    ax.set_ylim(low, high + (high - low) / 12)  # room for the note
    distance = profiles.sub(profiles.iloc[:, -1], axis=0).abs().max()
    largest_from_then_on = distance[::-1].cummax()
    same = largest_from_then_on.index[largest_from_then_on < LINE_SHARE * (high - low)]
    if len(same) > 1:
        first = style.number(same.min(), style.digits_apart(table.t))
        style.note(ax, rf"the curves coincide for $t \geq {first}$", y=0.99)


def persistence(tables: Tables) -> Figure:
    table = tables["persistence_profile"].sort_values("eps", ascending=False, kind="stable")
    table["panel"] = style.labels(table.eps, style.epsilon)
    curves = style.curves(table, "t", style.time)
    grid = style.facets(3.4, sharey=False, **curves, x="x", y="phi", col="panel")
    panels = dict(zip(table.eps.unique(), grid.axes.flat, strict=True))
    phase = tables["persistence_phase"]
    datum = phase[phase.t == 0].groupby("x").phi.min()
    if len(datum):
        label = r"$\mathrm{min}_v\,\varphi_\mathrm{in}$"
        for ax in panels.values():
            ax.plot(datum.index, datum, label=label, **style.DATUM)
    else:
        omissions.say(grid.figure, "The datum is not drawn, because phase_times lacks t = 0.")
    exact_profiles(grid.figure, panels, tables)
    for eps, ax in panels.items():
        note_coinciding(ax, rows(table, eps=eps))
    grid.set_xlabels("$x$").set_ylabels(r"$\varphi^\varepsilon(t, x, 0)$ and $\varphi(t, x, 0)$")
    return style.legend(grid.figure, 4)


def even_levels(low: float, high: float, most: int) -> np.ndarray:
    """Round, evenly spaced values that span this range, even if it is empty."""
    return np.asarray(MaxNLocator(most, steps=[1, 2, 5]).tick_values(low, max(high, low + 1e-3)))


def contours(
    row: SubFigure, fields: dict[str, pd.DataFrame], levels: np.ndarray, label: str
) -> np.ndarray:
    """A panel for each field, under one colour bar that labels every level."""
    axes = row.subplots(1, len(fields), sharey=True, squeeze=False)[0]
    extend = "max" if pd.concat(fields).phi.max() > levels[-1] else "neither"
    for ax, (title, table) in zip(axes, fields.items(), strict=True):
        field = table.pivot(index="v", columns="x", values="phi")
        filled = ax.contourf(field.columns, field.index, field, levels, cmap="mako", extend=extend)
        filled.set_edgecolor("face")
        ax.set(title=title, xlabel="$x$")
    axes[0].set_ylabel("$v$")
    bar = row.colorbar(filled, ax=axes, label=label, ticks=levels, format="%g", aspect=14, pad=0.02)
    bar.ax.tick_params(labelsize=8)
    return axes


def level_lines(ax: Axes, table: pd.DataFrame, levels: np.ndarray) -> None:
    """Lines for the values above the colour scale, each labelled on the middle of its length."""
    field = table.pivot(index="v", columns="x", values="phi")
    lines = ax.contour(field.columns, field.index, field, levels, colors="0.35", linewidths=0.5)
    middles = [line[len(line) // 2] for level in lines.allsegs for line in level if len(line)]
    clear_of_the_edge = [(x, v) for x, v in middles if abs(v) < 0.95 * table.v.max()]
    if clear_of_the_edge:
        ax.clabel(lines, fmt="%g", fontsize=7, manual=clear_of_the_edge)


def phase_space(tables: Tables) -> Figure:
    table = tables["persistence_phase"]
    last = latest(table)
    drawing = Figure((style.width_for(table.t.nunique()), 5.2), layout="constrained")
    top, bottom = drawing.subfigures(2, 1, squeeze=False, height_ratios=[5, 4]).flat

    digits = style.digits_apart(table.t)
    fields = {style.time(t, digits): now for t, now in table.groupby("t")}
    levels = even_levels(table.phi.min(), last.phi.quantile(COLOURED_SHARE), COLOURS)
    axes = contours(top, fields, levels, r"$\varphi$")
    higher = even_levels(levels[-1], last.phi.max(), 3)
    higher = higher[(higher > levels[-1]) & (higher < last.phi.max())]
    for ax, now in zip(axes, fields.values(), strict=True):
        level_lines(ax, now, higher)

    states = {f"limit scheme, {style.time(table.t.max())}": last}
    if "continuum_phase" in tables:
        states[r"exact, with $\mu$ taken as stationary"] = tables["continuum_phase"]
    else:
        omissions.say_no_exact_solution(drawing)
    excess = {title: now.eval("phi = phi - v**2 / 2") for title, now in states.items()}
    values = pd.concat(excess).phi
    levels = even_levels(values.min(), values.max(), COLOURS)
    contours(bottom, excess, levels, r"$\varphi - v^2/2$")
    return drawing


if __name__ == "__main__":
    job.run(style.drawer(globals()))
