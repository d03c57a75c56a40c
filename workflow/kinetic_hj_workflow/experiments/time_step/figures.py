"""The printed time step and ours."""

from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.tables import Tables, rows


def time_step(tables: Tables) -> Figure:
    drawing, (left, right) = style.panels(1, 2, 2.9)
    for k, (reading, curve) in enumerate(tables["time_step"].groupby("reading")):
        dt, condition = curve.dt.iloc[0], curve.condition.iloc[0]
        label = rf"{reading}: $\Delta t = {dt:.3g} = {condition:.3g}\,\Delta v^2/2$"
        profile, curve = rows(tables["time_step_profile"], reading=reading), curve[curve.t > 0]
        left.plot(profile.x, profile.phi, label=label, **style.line(k))
        right.plot(curve.t, curve.amplitude, **style.line(k))
    left.set(xlabel="$x$", ylabel=rf"$\varphi(t, x, 0)$ at $t \approx {profile.t.iloc[0]:.0f}$")
    right.set(xlabel="$t$", ylabel=style.AMPLITUDE, ylim=(0, 1.1 * right.get_ylim()[1]))
    style.legend(drawing)
    return drawing


if __name__ == "__main__":
    job.run(style.drawer(globals()))
