"""Fig. 12, and the source on an even and an odd grid."""

from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.tables import Tables, latest

PROFILE = r"$\varphi(t, x, 0)$"


def dirac(tables: Tables) -> Figure:
    table = tables["dirac"]
    drawing, axes = style.panels_for(table.panel.nunique(), 2, 2.8, sharey=True)
    top = 1.6 * latest(table).kernel.max()
    for ax, (_, panel) in zip(axes, table.groupby("panel"), strict=True):
        for k, (t, curve) in enumerate(panel.groupby("t")):
            look = style.line(k, marker=True) | {"markersize": 2.5, "mew": 0.6, "linewidth": 0.9}
            ax.plot(curve.x, curve.phi, label=style.time(t), **look)
        ax.plot(curve.x, curve.kernel, label=f"(6.4) at {style.time(t)}", **style.BLACK)
        count = panel.sources.iloc[0]
        title = f"{count} source{'s' * int(count > 1)}"
        ax.set(title=title, xlabel="$x$", ylim=(-0.03 * top, top))
    axes[0].set_ylabel(PROFILE)
    style.legend(drawing)
    return drawing


def dirac_parity(tables: Tables) -> Figure:
    drawing, (left, right) = style.panels(1, 2, 2.9)
    for k, (nx, curve) in enumerate(tables["dirac_parity"].groupby("nx", sort=False)):
        look = style.line(k, marker=True) | {"markersize": 2.5, "label": f"$N_x = {nx}$"}
        left.plot(curve.x, curve.phi, **look)
        right.plot(curve.x, curve.phi - curve.kernel, **look)
        if k == 0:
            left.plot(curve.x, curve.kernel, label="(6.4)", zorder=3, **style.BLACK)
    left.set(xlabel="$x$", ylabel=PROFILE, title=style.time(curve.t.iloc[0]))
    right.set(xlabel="$x$", ylabel=PROFILE + " minus (6.4)", title=style.time(curve.t.iloc[0]))
    style.legend(drawing)
    return drawing


if __name__ == "__main__":
    job.run(style.drawer(globals()))
