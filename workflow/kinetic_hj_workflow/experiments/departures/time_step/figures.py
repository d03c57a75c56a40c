"""The figure that compares the printed time step with the corrected one."""

from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import omissions, style
from kinetic_hj_workflow.shared.style import sns
from kinetic_hj_workflow.shared.tables import Tables


def time_step(tables: Tables) -> Figure:
    table, profiles = tables["time_step"], tables["time_step_profile"]
    names = {
        run.reading: rf"{run.reading}: $\Delta t = {run.dt:.3g}"
        rf" = {run.condition:.2g}\,\Delta v^2/2$"
        for run in table.drop_duplicates("reading").itertuples()
    }
    drawing, (left, right) = style.panels(1, 2, 2.9)
    sns.lineplot(**style.curves(profiles, "reading", names), x="x", y="phi", ax=left)
    sns.lineplot(
        **style.curves(table.query("t > 0"), "reading", names), x="t", y="amplitude", ax=right
    )
    if "continuum_limit" in tables:
        style.exact_limit_near(left, tables["continuum_limit"], profiles.t.iloc[0])
    else:
        omissions.say_no_exact_solution(drawing)
    # Each run ends after a whole number of its own steps.
    ends = r",\ ".join(style.number(t) for t in sorted({float(f"{t:.2g}") for t in profiles.t}))
    left.set(xlabel="$x$", ylabel=rf"$\varphi(t, x, 0)$ at $t \approx {ends}$")
    right.set(xlabel="$t$", ylabel=style.AMPLITUDE, ylim=(0, 1.1 * right.get_ylim()[1]))
    return style.legend(drawing)


if __name__ == "__main__":
    job.run(style.drawer(globals()))
