"""The style that all figures share. Scripts also take `drawer` and seaborn from here.

Curves for ordered values get darker in turn and differ in their dashes, so they can be told apart
in greyscale. The limit scheme is a black line, and an exact solution is a broad grey line behind
the others.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colors import same_color
from matplotlib.figure import Figure

from kinetic_hj_workflow.shared.saving import drawer as drawer
from kinetic_hj_workflow.shared.saving import sns as sns

WIDTH = 7.0  # in inches, the full width of a page's text
NARROWEST_PANEL = 1.4  # in inches; a figure with many columns grows wider than the page
DASHES = ["", (4, 1.5), (5, 1.2, 1, 1.2), (1.2, 1.2), (8, 2), (3, 1, 1, 1, 1, 1), (2, 2)]
MARKERS = "os^DvPX"
UNORDERED = 9, 3, 2, 4, 0, 1, 7  # indices into seaborn's colour-blind palette
EXACT: dict[str, Any] = {"color": "0.78", "linewidth": 3.5, "zorder": 1, "solid_capstyle": "butt"}
DATUM: dict[str, Any] = {"color": "0.45", "linestyle": "", "marker": "o", "markersize": 1.3}
RING: dict[str, Any] = {"marker": "o", "markersize": 4, "markerfacecolor": "none", "zorder": 3}
RING_SPACING = 0.08  # along the curve, as a share of the panel's diagonal
GUIDE: dict[str, Any] = {"color": "0.35", "linewidth": 0.7}
SCHEMES = {"ap": "AP scheme", "limit": "limit scheme", "explicit": "explicit scheme"}
AMPLITUDE = "amplitude (6.3)"


def width_for(columns: int) -> float:
    return max(WIDTH, NARROWEST_PANEL * columns)


def panels(rows: int, columns: int, height: float, **shared: Any) -> tuple[Figure, np.ndarray]:
    """A figure whose panels are drawn one by one, and its axes as a flat array."""
    drawing = Figure((WIDTH, height), layout="constrained")
    axes = drawing.subplots(rows, columns, squeeze=False, **shared).ravel()
    sns.despine(drawing)
    return drawing, axes


class _Facets(sns.FacetGrid):
    def tight_layout(self) -> "_Facets":
        """Do nothing. This would take half of the drawing time, and `drawer` does the layout."""
        return self


def facets(height: float, sharex: Any = True, sharey: Any = True, **plot: Any) -> sns.FacetGrid:
    """Seaborn's line plot with a panel for each `row` and `col`, at the width of the page."""
    layout = {
        key: plot[key] for key in ("data", "row", "col", "col_wrap", "col_order") if key in plot
    }
    grid = _Facets(sharex=sharex, sharey=sharey, **layout)
    grid.map_dataframe(sns.lineplot, **{key: plot[key] for key in plot if key not in layout})
    grid.set_titles("{row_name}, {col_name}" if "row" in plot else "{col_name}")
    columns = plot.get("col_wrap", len(grid.col_names))
    grid.figure.set_size_inches(width_for(columns), height)
    grid.figure.set_layout_engine("constrained")
    return grid


def number(value: float, digits: int = 4) -> str:
    mantissa, _, power = f"{value:.{digits}g}".partition("e")
    if not power:
        return mantissa
    return ("" if mantissa == "1" else rf"{mantissa}\times") + f"10^{{{int(power)}}}"


def digits_apart(values: Iterable[float]) -> int:
    """The fewest significant digits that tell these values apart, but at least 4."""
    distinct = set(values)
    return next(n for n in range(4, 18) if len({f"{v:.{n}g}" for v in distinct}) == len(distinct))


def time(t: float, digits: int = 4) -> str:
    return f"$t = {number(t, digits)}$"


def epsilon(eps: float, digits: int = 4) -> str:
    return rf"$\varepsilon = {number(eps, digits)}$" if eps else SCHEMES["limit"]


def labels(values: pd.Series, label: Callable[..., str]) -> pd.Series:
    """Name each value with `time` or `epsilon`, so that no two values share a name."""
    return values.map(partial(label, digits=digits_apart(values)))


def curves(
    table: pd.DataFrame,
    column: str,
    label: Callable[..., str] | dict = str,
    *,
    ordered: bool = True,
    among: Iterable | None = None,
    markers: bool = False,
) -> dict[str, Any]:
    """Keyword arguments for a seaborn line plot with one curve for each value of `column`.

    `label` names the curves. A larger value gets a darker curve, except that a smaller ε does. If
    `label` is a dict, the curves follow its order and get unrelated colours. If this panel has only
    some of the figure's values, pass them all as `among`, so that the colours match across panels.
    """
    values: Sequence = sorted(set(table[column] if among is None else among))
    if isinstance(label, dict):
        values, label, ordered = list(label), label.__getitem__, False
    if label in (time, epsilon):
        label = partial(label, digits=digits_apart(values))
    falling = column == "eps"
    names = [label(value) for value in (values[::-1] if falling else values)]
    limit = [SCHEMES["limit"]] if falling and 0 in values else []
    count = len(names) - len(limit)
    if ordered:
        shades = np.linspace(0.72, 0.22 if limit else 0.12, count) if count > 1 else [0.45] * count
        colours = list(sns.color_palette("rocket" if falling else "mako", as_cmap=True)(shades))
    elif count <= len(UNORDERED):
        colours = [sns.color_palette("colorblind")[k] for k in UNORDERED[:count]]
    else:
        colours = list(sns.color_palette("husl", count))
    patterns = DASHES[len(limit) :]  # keep the solid line for the limit scheme, if it is drawn
    dashes = [patterns[k % len(patterns)] for k in range(count)] + [""] * len(limit)
    # A curve is broken where the explicit scheme has underflowed.
    data = table.assign(curve=table[column].map(label), piece=table.eq(np.inf).any(axis=1).cumsum())
    data = data.replace([np.inf, -np.inf], np.nan)
    shown = [name for name in names if name in set(data.curve)]
    return {
        "data": data.reset_index(drop=True),
        "units": "piece",
        "hue": "curve",
        "style": "curve",
        "hue_order": shown,
        "style_order": shown,
        "palette": dict(zip(names, [*map(tuple, colours), *["black"] * len(limit)], strict=True)),
        "dashes": dict(zip(names, dashes, strict=True)),
        "markers": markers and {name: MARKERS[k % len(MARKERS)] for k, name in enumerate(names)},
        "estimator": None,
        "sort": False,
    }


def against_eps(ax: Axes, eps: pd.Series) -> float:
    """Make the x axis logarithmic in ε. Return the position on its left that stands for ε = 0."""
    positive = eps[eps > 0] if eps.any() else pd.Series([1.0])
    zero = positive.min() / 5
    ticks = [10.0**k for k in range(-16, 4) if positive.min() <= 10.0**k <= positive.max()]
    ticks = ticks[:: 1 + len(ticks) // 5] or sorted({positive.min(), positive.max()})
    ax.set(xscale="log", xlabel=r"$\varepsilon$", xlim=(zero / 1.6, positive.max() * 1.6))
    ax.set_xticks([zero, *ticks], ["0", *(f"${number(tick)}$" for tick in ticks)])
    ax.set_xticks([], minor=True)
    return zero


def ring_smallest_eps(drawing: Figure, look: dict[str, Any]) -> None:
    """Mark the curve of the smallest ε with rings, as the limit scheme's curve would hide it.

    `look` is the result of `curves`.
    """
    colours = [colour for name, colour in look["palette"].items() if name != SCHEMES["limit"]]
    for axes in drawing.axes:
        for line in axes.lines:
            if colours and same_color(line.get_color(), colours[-1]):
                line.set(**RING, markeredgecolor=colours[-1], markevery=RING_SPACING)


def exact(
    axes: Axes,
    table: pd.DataFrame,
    x: str,
    y: str,
    /,
    label: str = "exact",
    **wanted: object,
) -> bool:
    """Draw the exact solution from the rows with the wanted values. Return whether it has any."""
    for column, value in wanted.items():
        table = table[table[column] == value]
    is_known = bool(table[y].notna().any())
    if is_known:
        axes.plot(table[x], table[y], label=label, **EXACT)
    return is_known


def exact_limit_near(axes: Axes, table: pd.DataFrame, t: float) -> None:
    """Draw the profile of `continuum_limit` that is nearest in time, and name its own time."""
    nearest = min(table.t.unique(), key=lambda known: abs(known - t))
    exact(axes, table, "x", "phi", label=f"exact limit at {time(nearest)}", t=nearest)


def note(axes: Axes, text: str, x: float = 0.97, y: float = 0.97) -> None:
    """Write a remark in a corner of the panel."""
    corner: dict = {"ha": "right" if x > 0.5 else "left", "va": "top" if y > 0.5 else "bottom"}
    axes.text(x, y, text, transform=axes.transAxes, size=8, color="0.2", **corner)


def slope_guide(axes: Axes, x: pd.Series, y: pd.Series, order: float, above: bool = False) -> None:
    """On log-log axes, draw a labelled line of slope `order` that avoids the points (x, y)."""
    x, y = x.reset_index(drop=True), y.reset_index(drop=True)
    ratio = (y / x**order)[np.isfinite(y) & (y > 0)]
    if ratio.empty:  # nothing that log axes could show
        return
    axes.set(xscale="log", yscale="log")
    if x.nunique() == 1:  # no slope to compare
        return
    ends = x.min() * (x.max() / x.min()) ** np.array([0.2, 0.5, 0.8])
    clearance = max(1.6, (y[ratio.index].max() / y[ratio.index].min()) ** 0.05)
    heights = (ratio.max() * clearance if above else ratio.min() / clearance) * ends**order
    axes.plot(ends, heights, **GUIDE)
    axes.annotate(
        f"slope {order:g}",
        (ends[1], heights[1]),
        (-2, 2) if above else (2, -2),
        textcoords="offset points",
        ha="right" if above else "left",
        va="bottom" if above else "top",
        color="0.25",
        size=8,
    )
    # A short range holds too few powers of ten to label the axis, so put a tick at each point.
    if x.nunique() <= 6 and x.min() > 0.01 and x.max() < 50 * x.min():
        axes.set_xticks(x.unique(), [f"{tick:.2g}" for tick in x.unique()])
        axes.set_xticks([], minor=True)


def legend(drawing: Figure, columns: int = 6, own: Sequence[Axes] = ()) -> Figure:
    """Put one legend under all panels, with each label once. The panels in `own` keep theirs."""
    entries: dict = {}
    for axes in own:
        axes.legend(fontsize=8, handlelength=2.4)
    for axes in (axes for axes in drawing.axes if axes not in own):
        for handle, label in zip(*axes.get_legend_handles_labels(), strict=True):
            entries.setdefault(label, handle)
        axes.legend_ = None
    for count in range(columns, 0, -1):  # the most columns that fit
        key = drawing.legend(
            entries.values(), entries, loc="outside lower center", ncols=count, columnspacing=1.3
        )
        if count == 1 or key.get_window_extent().width <= drawing.bbox.width:
            break
        key.remove()
    return drawing
