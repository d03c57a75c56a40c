"""Remark 4, which has no figure in the paper."""

from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.style import sns
from kinetic_hj_workflow.shared.tables import Tables, highest


def equilibrium(tables: Tables) -> Figure:
    table, kept = tables["equilibrium_return"], highest(tables["equilibrium"].deviation)
    drawing, (ax,) = style.panels(1, 1, 2.8)
    sns.lineplot(**style.curves(table, "eps", style.epsilon), x="t", y="spread", ax=ax)
    ax.set(xlabel="$t$", ylabel=r"range of $\varphi^\varepsilon - v^2/2$")
    rounding = style.number(float(f"{kept:.0e}"))
    style.note(ax, f"Undisturbed, every run stays within about ${rounding}$ of $v^2/2$.")
    return style.legend(drawing)


if __name__ == "__main__":
    job.run(style.drawer(globals()))
