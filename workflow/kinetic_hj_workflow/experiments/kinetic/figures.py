"""Ours: the schemes against the Fourier solution, and the mass defect."""

from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.tables import Tables, rows


def kinetic(tables: Tables) -> Figure:
    drawing, axes = style.panels(1, 3, 3.2, ours=True)
    axes[1].sharey(axes[0])
    for ax, scheme in zip(axes[:2], ("ap", "explicit"), strict=True):
        table = rows(tables["kinetic"], scheme=scheme)
        for k, (eps, curve) in enumerate(table.groupby("eps", sort=False)):
            ax.plot(curve.dx, curve.error, label=style.epsilon(eps), **style.line(k, marker=True))
        style.slope_guide(ax, table.dx, table.error, 1)
        ax.set(title=style.SCHEMES[scheme], xlabel=r"$\Delta x$, with $\Delta t \propto \Delta x$")
    axes[0].set_ylabel("largest error")
    for k, ((transport, nx), curve) in enumerate(tables["mass"].groupby(["transport", "nx"])):
        label = "exact transport" if transport == "exact" else f"interpolation, $N_x = {nx}$"
        look = style.line(k + 3) if k else style.BLACK
        axes[2].plot(curve.t, 100 * curve.defect, label=label, **look)
    axes[2].set(title=style.SCHEMES["ap"], xlabel="$t$", ylabel="change of mass (%)")
    style.legend(drawing, 4)
    return drawing


if __name__ == "__main__":
    job.run(style.drawer(globals()))
