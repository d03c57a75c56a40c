"""The printed and the corrected weights of (2.13)."""

from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.tables import Tables, latest, rows


def weights(tables: Tables) -> Figure:
    drawing, axes = style.panels(2, 2, 4.8)
    axes[1].sharey(axes[0])
    errors = latest(tables["weights_error"])
    for k, name in enumerate(("corrected", "printed")):
        style.by_time(axes[k], rows(tables["weights_minimum"], weights=name), "x", "minimum")
        axes[k].set(
            title=f"{name} weights", xlabel="$x$", ylabel=r"$\mathrm{min}_v\,\varphi(t, x, v)$"
        )
        change, error = rows(tables["weights_change"], weights=name), rows(errors, weights=name)
        change = change[change.step > 1]
        look = style.line(3 + k, marker=True) | {"label": name}
        axes[2].plot(change.t, change.rise, markevery=1 + len(change) // 10, **look)
        axes[3].plot(error.eps, error.error, **look)
    axes[2].set(xlabel="$t$", ylabel=r"largest rise of $\mathrm{min}_v\,\varphi$ in a step")
    style.slope_guide(axes[3], errors.eps, errors.error, 1, above=True)
    norm = r"$\|\varphi^\varepsilon - \varphi\|_\infty$"
    axes[3].set(xlabel=r"$\varepsilon$", ylabel=f"{norm} at {style.time(errors.t.iloc[0])}")
    style.legend(drawing)
    return drawing


if __name__ == "__main__":
    job.run(style.drawer(globals()))
