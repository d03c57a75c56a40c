"""The figure of the point source and of convergence in two dimensions."""

from itertools import product

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.patches import Circle
from matplotlib.ticker import LogLocator, NullLocator

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.style import sns
from kinetic_hj_workflow.shared.tables import Tables, rows

COLOURS = dict(zip(("bowl", "well"), sns.color_palette("colorblind")[0:4:3], strict=True))
MARKERS = {"bowl": "o", "well": "s"}
BAR_LABELS = {"mu": r"$\mu$", "error": "error"}
LEVELS = 3  # the number of level lines of the exact solution


def plain_ticks(*axes: Axis) -> None:
    """Put ticks at 1, 2 and 5, for logarithmic axes that span few powers of ten."""
    for axis in axes:
        axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
        axis.set_major_formatter("{x:g}")
        axis.set_minor_locator(NullLocator())


def whole_disc(eighth: pd.DataFrame) -> pd.DataFrame:
    quarter = pd.concat([eighth, eighth.rename(columns={"x1": "x2", "x2": "x1"})])
    signs = product((1, -1), repeat=2)
    copies = [quarter.assign(x1=a * quarter.x1 + 0.0, x2=b * quarter.x2 + 0.0) for a, b in signs]
    return pd.concat(copies).drop_duplicates(["x1", "x2"])


def heat(drawing: Figure, ax: Axes, disc: pd.DataFrame, column: str, title: str, cmap: str) -> None:
    field = disc.pivot(index="x2", columns="x1", values=column)
    mesh = ax.pcolormesh(field.columns, field.index, field, cmap=cmap, rasterized=True)
    bar = drawing.colorbar(mesh, cax=ax.inset_axes((1.04, 0, 0.05, 1)))
    bar.outline.set_linewidth(0)
    bar.ax.set_title(BAR_LABELS[column], loc="left")
    ax.set(title=title, xlabel="$x_1$", ylabel="$x_2$", aspect="equal")
    ax.locator_params(nbins=3)
    ax.grid(False)


def lattice(ax: Axes, paths: pd.DataFrame, scheme: pd.DataFrame) -> None:
    ax.plot(paths.dv, paths.error, "k-", label="grid velocities, largest")
    ax.plot(paths.dv, paths.error_mean, "k--", label="grid velocities, mean")
    ax.plot(
        scheme.dv,
        scheme.error,
        "D",
        color=sns.color_palette("colorblind")[2],
        label="limit scheme, largest",
    )
    style.slope_guide(ax, paths.dv, paths.error_mean, 1)
    style.slope_guide(ax, paths.dv, paths.error, 2 / 3, above=True)
    for text in ax.texts:
        text.set_text(text.get_text().replace(f"{2 / 3:g}", "2/3"))
    plain_ticks(ax.xaxis, ax.yaxis)
    ax.set(title="point source", xlabel=r"$\Delta v$", ylabel=r"error in $\mu$")


def radial(left: Axes, right: Axes, profiles: pd.DataFrame, errors: pd.DataFrame) -> None:
    profiles = rows(profiles, transport="interpolated")
    for datum, curve in rows(profiles, nx=profiles.nx.max()).groupby("datum"):
        look = {"color": COLOURS[datum], "marker": MARKERS[datum]}
        left.plot(curve.radius, curve.exact, label="exact", **style.EXACT)
        left.plot(curve.radius, curve.mu, linestyle="", markersize=2, **look)
        for transport, line in ("interpolated", "-"), ("exact", ":"):
            runs = rows(errors, datum=datum, transport=transport)
            name = datum + (", exact transport" if transport == "exact" else ", interpolated")
            fill = "white" if transport == "exact" else None
            right.plot(runs.dv, runs.error, line, markerfacecolor=fill, label=name, **look)
    left.set(title="radial data", xlabel="$|x|$", ylabel=r"$\mu$")
    style.slope_guide(right, errors.dv, errors.error, 2)
    plain_ticks(right.xaxis, right.yaxis)
    right.xaxis.set_major_locator(LogLocator(subs=(1, 2, 3, 5, 7)))
    right.set(title="radial data", xlabel=r"$\Delta v$", ylabel=r"error in $\mu$")


def plane_cusp(tables: Tables) -> Figure:
    drawing, axes = style.panels(2, 3, 5.0)
    disc, limit = whole_disc(tables["plane_cusp"]), tables["plane_limit"]
    heat(drawing, axes[0], disc, "mu", "point source", "mako")
    for k in range(1, LEVELS + 1):
        radius = disc.x1.max() * (k / (LEVELS + 0.5)) ** 1.5
        axes[0].add_patch(Circle((0, 0), radius, fill=False, color="white", linewidth=0.6))
    heat(drawing, axes[1], disc, "error", "point source", "rocket_r")
    lattice(axes[2], tables["plane_lattice"], tables["plane_source"])
    radial(axes[3], axes[4], tables["plane_profile"], tables["plane"])
    axes[5].plot(limit.eps, limit.error, "k-^")
    style.slope_guide(axes[5], limit.eps, limit.error, 1, above=True)
    axes[5].set(title="AP property", xlabel=r"$\varepsilon$", ylabel=r"distance in $\varphi$")
    return style.legend(drawing, 4)


if __name__ == "__main__":
    job.run(style.drawer(globals()))
