"""Ours: the limit scheme against the exact viscosity solution."""

from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.tables import Tables, rows

ERROR = r"largest error in $\mu$"
DATA = {
    "prepared": style.DATA["prepared"],
    "general": style.DATA["general"],
    "point_inner": r"point source, $|x| \leq t^{3/2}$",
    "point_outer": r"point source, $|x| > t^{3/2}$",
}
STUDIES = {
    "exact": "(2.19) met, exact transport",
    "interpolated": r"(2.19) met, interpolation with $\Delta x/\Delta t \to 0$",
    "fixed_ratio": r"(2.19) met, interpolation with $\Delta x/\Delta t$ fixed",
    "broken": r"(2.19) broken, exact transport",
}
TERMS = {"dt": r"$\Delta t$", "dx": r"$\Delta x/\Delta t$", "dv": r"$\Delta v$"}


def viscosity_solution(tables: Tables) -> Figure:
    drawing, axes = style.panels(1, 3, 3.0, ours=True)
    for ax, (name, title) in zip(axes, style.DATA.items(), strict=True):
        for k, (nv, curve) in enumerate(
            rows(tables["viscosity_profile"], datum=name).groupby("nv")
        ):
            ax.plot(curve.x, curve.mu, label=f"$N_v = {nv}$", linewidth=1, **style.line(k))
        ax.plot(curve.x, curve.exact, label="exact", **style.BLACK)
        ax.set(title=title, xlabel="$x$")
    axes[0].set_ylabel(r"$\mu(T, x)$")
    style.legend(drawing)
    return drawing


def viscosity_error(tables: Tables) -> Figure:
    drawing, axes = style.panels(2, 2, 5.4, ours=True, sharey=True)
    for ax, (study, title) in zip(axes, STUDIES.items(), strict=True):
        table = rows(tables["viscosity"], study=study)
        for k, (name, label) in enumerate(DATA.items()):
            curve = table[table.datum == name]
            ax.plot(curve.dv, curve.error_mu, label=label, **style.line(k, marker=True))
        style.slope_guide(ax, table.dv, table.error_mu, 1, above=True)
        if study != "broken":
            style.slope_guide(ax, table.dv, table.error_mu, 2)
        ax.set(title=title, xlabel=r"$\Delta v$")
    for ax in axes[::2]:
        ax.set_ylabel(ERROR)
    style.legend(drawing)
    return drawing


def viscosity_terms(tables: Tables) -> Figure:
    drawing, axes = style.panels(1, 3, 3.0, ours=True, sharey=True)
    for ax, (term, label) in zip(axes, TERMS.items(), strict=True):
        table = rows(tables["viscosity_terms"], term=term)
        for k, (name, curve) in enumerate(table.groupby("datum", sort=False)):
            ax.plot(curve["size"], curve.error_mu, label=DATA[name], **style.line(k, marker=True))
        style.slope_guide(ax, table["size"], table.error_mu, 1, above=True)
        if term != "dt":
            style.slope_guide(ax, table["size"], table.error_mu, 2)
        ax.set(xlabel=label, title="against " + ("exact transport" if term == "dx" else "Hopf-Lax"))
    axes[0].set_ylabel(ERROR)
    style.legend(drawing)
    return drawing


if __name__ == "__main__":
    job.run(style.drawer(globals()))
