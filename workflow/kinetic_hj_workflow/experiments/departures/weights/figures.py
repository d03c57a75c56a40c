"""The figure that compares the printed weights of (2.13) with the corrected ones."""

import numpy as np
from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.style import sns
from kinetic_hj_workflow.shared.tables import Tables, latest, rows

NAMES = {"corrected": "weights exchanged", "printed": "weights as printed"}


def weights(tables: Tables) -> Figure:
    drawing, axes = style.panels(1, 3, 3.1)
    axes[1].sharey(axes[0])
    for ax, (name, title) in zip(axes[:2], NAMES.items(), strict=True):
        table = rows(tables["weights_minimum"], weights=name)
        sns.lineplot(**style.curves(table, "t", style.time), x="x", y="minimum", ax=ax)
        ax.set(title=title, xlabel="$x$", ylabel=r"$\mathrm{min}_v\,\varphi(t, x, v)$")
        profiles = table.pivot(index="x", columns="t", values="minimum")
        spread = np.ptp(profiles.to_numpy(), axis=1).max()
        if table.t.nunique() > 1 and spread < 0.05 * np.ptp(table.minimum):
            style.note(ax, "the curves coincide", x=0.03, y=0.99)
    errors = latest(tables["weights_error"])
    sns.lineplot(
        **style.curves(errors, "weights", NAMES, markers=True), x="eps", y="error", ax=axes[2]
    )
    style.slope_guide(axes[2], errors.eps, errors.error, 1, above=True)
    norm = r"$\|\varphi^\varepsilon - \varphi\|_\infty$"
    axes[2].set(xlabel=r"$\varepsilon$", ylabel=norm, title=style.time(errors.t.iloc[0]))
    axes[2].set_ylim(top=1e5 * axes[2].get_ylim()[1])  # room for the legend
    return style.legend(drawing, own=axes[2:].tolist())


if __name__ == "__main__":
    job.run(style.drawer(globals()))
