"""The figure of the errors against the Fourier solution, and of the change of mass."""

import numpy as np
from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import omissions, style
from kinetic_hj_workflow.shared.style import sns
from kinetic_hj_workflow.shared.tables import Tables, rows


def kinetic(tables: Tables) -> Figure:
    drawing, axes = style.panels(1, 3, 3.3)
    axes[1].sharey(axes[0])
    ap = rows(tables["kinetic"], scheme="ap")
    ratio = ap.dt / ap.dx
    is_proportional = np.allclose(ratio, ratio.iloc[0])
    step = r"$\Delta x$, with $\Delta t \propto \Delta x$" if is_proportional else r"$\Delta x$"
    for ax, scheme in zip(axes[:2], ("ap", "explicit"), strict=True):
        table = rows(tables["kinetic"], scheme=scheme)
        sns.lineplot(
            **style.curves(table, "eps", style.epsilon, markers=True), x="dx", y="error", ax=ax
        )
        style.slope_guide(ax, table.dx, table.error, 1)
        ax.set(title=style.SCHEMES[scheme], xlabel=step)
        ax.set_ylabel(r"largest error in $\varphi$" if scheme == "ap" else "")
    runs = ["scheme", "eps", "nx"]
    omissions.say_not_finite(drawing, tables["kinetic"], "error", runs, "The error")
    mass = tables["mass"].eval("percent = 100 * defect")
    mass["run"] = mass.nx.map("interpolation, $N_x = {}$".format).where(
        mass.transport != "exact", "exact transport"
    )
    sns.lineplot(**style.curves(mass, "run", ordered=False), x="t", y="percent", ax=axes[2])
    axes[2].set(title=style.SCHEMES["ap"], xlabel="$t$", ylabel="change of mass (%)")
    return style.legend(drawing, 4)


if __name__ == "__main__":
    job.run(style.drawer(globals()))
