"""The one style of all figures, and how they become the same bytes on every run."""

import io
import logging
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import matplotlib as mpl
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine

from kinetic_hj_workflow.shared.tables import read

WIDTH = 7.0  # inches: a full page column
# Okabe and Ito's palette for colour-blind readers, without its yellow.
# The first curve is solid like the black references, so it is light, to differ from them in grey.
COLOURS = ("#56B4E9", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#0072B2")
DASHES = ("-", "--", "-.", (0, (1, 1)), (0, (5, 1, 1, 1, 1, 1)), (0, (8, 2)))
MARKERS = "os^Dvx"
BLACK: dict[str, Any] = {"color": "black", "linestyle": "-", "linewidth": 0.8}
SCHEMES = {"ap": r"AP $(\mathcal{S}^\varepsilon)$", "limit": r"limit $(\mathcal{S}^0)$"}
SCHEMES["explicit"] = "explicit (6.2)"
DATA = {"point": "point source", "prepared": "prepared datum", "general": "datum (6.1)"}
AMPLITUDE = "amplitude (6.3)"
RC: dict[Any, Any] = {
    "font.family": "STIXGeneral",
    "font.size": 9.5,
    "mathtext.fontset": "stix",
    "axes.titlesize": 9.5,
    "axes.linewidth": 0.6,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "0.92",
    "grid.linewidth": 0.5,
    "legend.fontsize": 8.5,
    "legend.frameon": False,
    "legend.handlelength": 2.8,
    "lines.linewidth": 1.3,
    "lines.markersize": 4,
    "lines.markerfacecolor": "none",
    "figure.titlesize": 9.5,
    "figure.constrained_layout.h_pad": 0.06,
    "figure.constrained_layout.w_pad": 0.06,
    "pdf.fonttype": 42,
    "savefig.dpi": 200,
}


def drawer(functions: dict[str, Any]) -> Callable[..., dict[str, bytes]]:
    """A job that draws with one of these functions, whatever the user's matplotlibrc says."""

    def job(inputs: list[Path], function: str, **arguments: Any) -> dict[str, bytes]:
        for library in ("fontTools", "matplotlib"):
            logging.getLogger(library).setLevel(logging.ERROR)
        draw = functions[function]
        mpl.rcdefaults()
        mpl.rcParams.update(RC)
        drawing, files = draw(read(inputs), **arguments), {}
        ConstrainedLayoutEngine().execute(drawing)
        drawing.set_layout_engine(None)  # or each file would lay out and draw again
        for kind, metadata in ("png", {"Software": None}), ("pdf", {"CreationDate": None}):
            drawing.savefig(buffer := io.BytesIO(), format=kind, metadata=metadata)
            files[f".{kind}"] = buffer.getvalue()
        return files

    return job


def panels(
    rows: int, columns: int, height: float, *, ours: bool = False, **shared: Any
) -> tuple[Figure, np.ndarray]:
    """A figure and its axes, as a flat array. `ours` marks an experiment beyond the paper."""
    drawing = Figure((WIDTH, height), layout="constrained")
    if ours:
        drawing.suptitle("Our experiment, not in the paper", x=0.005, ha="left", style="italic")
    return drawing, drawing.subplots(rows, columns, squeeze=False, **shared).ravel()


def panels_for(count: int, columns: int, height: float, **shared: Any) -> tuple[Figure, np.ndarray]:
    """`count` panels in as many rows of this height as they need."""
    columns = min(columns, count)
    rows = -(-count // columns)
    drawing, axes = panels(rows, columns, rows * height + 0.4, **shared)
    for unused in axes[count:]:
        unused.remove()
    return drawing, axes[:count]


def line(k: int, marker: bool = False) -> dict[str, Any]:
    """The k-th look: curves differ in dashes and markers as well as in colour."""
    look = {"color": COLOURS[k % 6], "linestyle": DASHES[(k + k // 6) % 6]}
    return look | ({"marker": MARKERS[k % 6]} if marker else {})


def number(value: float) -> str:
    mantissa, _, power = f"{value:.3g}".partition("e")
    if not power:
        return mantissa
    return ("" if mantissa == "1" else rf"{mantissa}\times") + f"10^{{{int(power)}}}"


def time(t: float) -> str:
    return f"$t = {number(t)}$"


def epsilon(eps: float) -> str:
    return rf"$\varepsilon = {number(eps)}$" if eps else SCHEMES["limit"]


def by_time(axes: Axes, table: pd.DataFrame, x: str, y: str) -> None:
    for k, (t, curve) in enumerate(table.groupby("t")):
        axes.plot(curve[x], curve[y], label=time(t), **line(k))


def by_eps(axes: Axes, table: pd.DataFrame, x: str, y: str, every: Iterable[float]) -> None:
    """A curve for each ε, with its look from its rank in `every`. The limit is black."""
    ranks = sorted(set(every) - {0}, reverse=True)
    for eps, curve in table.groupby("eps", sort=False):
        look = line(ranks.index(eps)) if eps else BLACK | {"zorder": 3}
        axes.plot(curve[x], curve[y].where(np.isfinite(curve[y])), label=epsilon(eps), **look)


def slope_guide(axes: Axes, x: pd.Series, y: pd.Series, order: float, above: bool = False) -> None:
    """A labelled line of this slope, clear of the points (x, y), on log-log axes."""
    ratio = (y / x**order)[np.isfinite(y) & (y > 0)]
    if ratio.empty:  # nothing that log axes could show
        return
    axes.set(xscale="log", yscale="log")
    ends = x.min() * (x.max() / x.min()) ** np.array([0.2, 0.5, 0.8])
    clearance = max(1.6, (y[ratio.index].max() / y[ratio.index].min()) ** 0.05)
    heights = (ratio.max() * clearance if above else ratio.min() / clearance) * ends**order
    axes.plot(ends, heights, color="0.35", linewidth=0.7)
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
    if (
        x.nunique() <= 6 and x.min() > 0.01 and x.max() < 50 * x.min()
    ):  # too few powers of ten to read the axis by
        axes.set_xticks(x.unique(), [f"{tick:.2g}" for tick in x.unique()])
        axes.set_xticks([], minor=True)


def legend(drawing: Figure, columns: int = 6) -> None:
    """One legend under all panels, with each label once."""
    entries: dict = {}
    for axes in drawing.axes:
        for handle, label in zip(*axes.get_legend_handles_labels(), strict=True):
            entries.setdefault(label, handle)
    drawing.legend(
        entries.values(), entries, loc="outside lower center", ncols=columns, columnspacing=1.3
    )
