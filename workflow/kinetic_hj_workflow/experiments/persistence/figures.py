"""Figs. 10, 11 and 13."""

from matplotlib.colors import BoundaryNorm
from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.tables import Tables, rows


def amplitude(tables: Tables) -> Figure:
    long, short = tables["amplitude_long"], tables["amplitude_short"]
    drawing, (left, right) = style.panels(1, 2, 3.5)
    long = long[long.t > 0]
    style.by_eps(left, long[long.scheme != "explicit"], "t", "amplitude", long.eps)
    ranks = sorted(set(long.eps) - {0}, reverse=True)
    for eps, curve in rows(long, scheme="explicit").groupby("eps", sort=False):
        look = style.line(ranks.index(eps), marker=True) | {
            "linewidth": 0.6,
            "markevery": 1 + len(curve) // 12,
        }
        left.plot(curve.t, curve.amplitude, label=f"explicit, {style.epsilon(eps)}", **look)
    top = 2 * long.amplitude.max()
    if top > 0:
        left.set(yscale="log", ylim=(top / 4000, top))
    left.set(title="long times")
    ours = rows(short, weights="corrected", dt=short.dt.iloc[0])
    style.by_eps(right, ours, "t", "amplitude", long.eps)
    right.set(title="short times")
    for ax in left, right:
        ax.set(xlabel="$t$", ylabel=style.AMPLITUDE)
    style.legend(drawing, 4)
    return drawing


def persistence(tables: Tables) -> Figure:
    table = tables["persistence_profile"]
    values = sorted(set(table.eps), reverse=True)
    drawing, axes = style.panels_for(len(values), 3, 2.6)
    for ax, eps in zip(axes, values, strict=True):
        style.by_time(ax, rows(table, eps=eps), "x", "phi")
        ax.set(title=style.epsilon(eps), xlabel="$x$")
    axes[0].set_ylabel(r"$\varphi^\varepsilon(t, x, 0)$ and $\varphi(t, x, 0)$")
    style.legend(drawing)
    return drawing


def phase_space(tables: Tables) -> Figure:
    table = tables["persistence_phase"]
    drawing, axes = style.panels_for(table.t.nunique(), 3, 2.0, sharex=True, sharey=True)
    low, high = table.phi.min(), table.phi.max()
    # Levels close together near the minimum, where the structure in x is.
    levels = [low + (high - low + 1e-9) * (k / 24) ** 3 for k in range(25)]
    for ax, (t, now) in zip(axes, table.groupby("t"), strict=True):
        field = now.pivot(index="v", columns="x", values="phi")
        norm = BoundaryNorm(levels, 256)
        filled = ax.contourf(field.columns, field.index, field, levels, cmap="viridis", norm=norm)
        filled.set_edgecolor("face")
        ax.set(title=style.time(t), xlabel="$x$", ylabel="$v$")
        ax.label_outer()
    label = r"$\varphi(t, x, v)$, on a cubic scale"
    drawing.colorbar(filled, ax=axes, label=label, ticks=levels[::4], format="%.1f", aspect=30)
    return drawing


if __name__ == "__main__":
    job.run(style.drawer(globals()))
