"""The figures of the error for every ε."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import omissions, style
from kinetic_hj_workflow.shared.style import sns
from kinetic_hj_workflow.shared.tables import Tables, rows

LOOKS = {"ap": "k-P", "explicit": "k--X"}
DATA = {"smooth": "smooth in $x$", "kink": "kink in $x$"}
TRANSPORTS = {"exact": "exact transport", "interpolated": "interpolated"}
WORST_LOOKS: dict[tuple[str, str], dict] = {
    ("smooth", "exact"): {"marker": "o", "linestyle": "-", "fillstyle": "none", "markersize": 7},
    ("smooth", "interpolated"): {"marker": "+", "linestyle": "--"},
    ("kink", "exact"): {"marker": "v", "linestyle": ":", "fillstyle": "none"},
    ("kink", "interpolated"): {"marker": "v", "linestyle": "-."},
}


def solutions(ax: Axes, table: pd.DataFrame) -> None:
    zero, coarsest = style.against_eps(ax, table.eps), rows(table, nt=table.nt.min())
    look = {"color": sns.color_palette("mako", as_cmap=True)(0.72), "marker": "o", "linestyle": ""}
    for p, curve in coarsest.sort_values("eps").groupby("p"):
        place = curve.eps.replace(0, zero)
        ax.plot(place, curve.exact, label="exact", **style.EXACT)
        ax.plot(place, curve.mu, markeredgecolor="white", markeredgewidth=0.7, **look)
        corner = place.iloc[0], min(curve.exact.iloc[0], curve.mu.iloc[0])
        ax.annotate(f"$p = {p:g}$", corner, (0, -5), textcoords="offset points", va="top")
    ax.margins(y=0.08)
    ax.set(title="solution", ylabel=r"$\mu(t, 0)$")


def errors(ax: Axes, table: pd.DataFrame) -> None:
    zero = style.against_eps(ax, table.eps)
    largest = table.groupby(["nt", "eps"]).error.max().reset_index()
    largest = largest.assign(place=largest.eps.replace(0, zero), part=largest.eps > 0)
    look = style.curves(largest, "nt", lambda nt: f"$N_t = {nt}$", markers=True)
    sns.lineplot(**look | {"units": "part"}, x="place", y="error", ax=ax)
    ax.set(
        title="error for each grid", yscale="log", xlabel=r"$\varepsilon$", ylabel="error in $\\mu$"
    )


def uniform_error(tables: Tables) -> Figure:
    drawing, (left, middle, right) = style.panels(1, 3, 3.4)
    table = rows(tables["uniform"], study="both").query("scheme != 'explicit'")
    solutions(left, table)
    errors(middle, table)
    explicit = rows(tables["uniform"], scheme="explicit")
    middle.plot(rows(explicit, nt=explicit.nt.max()).groupby("eps").error.max(), LOOKS["explicit"])
    names = style.SCHEMES | {"explicit": rf"explicit, $\varepsilon \geq {explicit.eps.min():g}$"}
    worst = rows(tables["uniform_worst"], study="both")
    for scheme, curve in worst.groupby("scheme"):
        right.plot(curve.dt, curve.error, LOOKS[scheme], label=names[scheme])
    ap = rows(worst, scheme="ap")
    style.slope_guide(right, ap.dt, ap.error, 1)
    right.set(title=r"largest over $\varepsilon$", xlabel=r"$\Delta t$", ylabel=r"error in $\mu$")
    return style.legend(drawing, 4)


def periodic_error(tables: Tables) -> Figure:
    drawing, (*each, right) = style.panels(1, 3, 3.6, sharey=True)
    table = tables["uniform_periodic"]
    for ax, (datum, name) in zip(each, DATA.items(), strict=True):
        errors(ax, rows(table, datum=datum, transport="interpolated"))
        ax.set_title(f"{name}, interpolated")
    omissions.say_not_finite(drawing, table, "error", ["datum", "eps", "nt"], "The error")
    worst = table.groupby(["datum", "transport", "dt"]).error.max(skipna=False).reset_index()
    for (datum, transport), look in WORST_LOOKS.items():
        curve = rows(worst, datum=datum, transport=transport)
        label = f"{DATA[datum]}, {TRANSPORTS[transport]}"
        right.plot(curve.dt, curve.error, color="black", linewidth=0.9, label=label, **look)
    in_v = tables["uniform_kink_in_v"]
    right.plot(in_v.dt, in_v.error, "-*", color="0.55", label="kink in $v$")
    style.slope_guide(right, worst.dt, worst.error, 1)
    kinked = rows(worst, datum="kink", transport="interpolated").nsmallest(3, "dt")
    style.slope_guide(right, kinked.dt, kinked.error, 0.5, above=True)
    right.set(title=r"largest over $\varepsilon$", xlabel=r"$\Delta t$")
    return style.legend(drawing, 3)


if __name__ == "__main__":
    job.run(style.drawer(globals()))
