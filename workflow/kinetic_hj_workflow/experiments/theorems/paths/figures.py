"""The figure of the counterexamples to Lemma 5.2."""

import math

from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import omissions, style
from kinetic_hj_workflow.shared.style import sns
from kinetic_hj_workflow.shared.tables import Tables, rows

MOST_PATHS_DRAWN = 13


def paths(tables: Tables) -> Figure:
    drawing, (left, middle, right) = style.panels(1, 3, 3.3)
    table, curves = (
        rows(tables["paths"], datum="prepared"),
        rows(tables["paths_curves"], datum="prepared"),
    )
    slowest = table.v[table.v.abs().idxmin()]
    ends = rows(table, v=slowest).x
    stride = math.ceil(len(ends) / MOST_PATHS_DRAWN)
    drawn = curves[(curves.v == slowest) & curves.x.isin(ends.iloc[::stride])]
    if stride > 1:
        share = f"{len(ends.iloc[::stride])} of the {len(ends)}"
        omissions.say(drawing, f"Panel (a) shows the paths to {share} end points.")
    sns.lineplot(
        drawn, x="t", y="position", units="x", estimator=None, color="0.2", linewidth=0.9, ax=left
    )
    left.set(
        title=f"optimal paths, final $v = {slowest:.3g}$",
        xlabel="$t$",
        ylabel=r"position $\gamma(t)$",
    )
    speeds = style.curves(table, "v", lambda v: f"final $v = {v:.3g}$")
    sns.lineplot(**speeds, x="x", y="speed", ax=middle)
    for v in set(table.v):
        middle.axhline(abs(v), label="the lemma's bound, $|v|$", **style.EXACT)
    middle.axhline(
        table.speed_repair.min(), label=r"our bound, $2\sqrt{M}$", color="black", linewidth=0.8
    )
    middle.set(title="largest speed on the path", xlabel="end point $x$", ylabel="speed")
    ramp = rows(tables["paths_real"], datum="ramp").eval("saving = one_flight - many_flights")
    sns.lineplot(ramp, x="dt", y="saving", marker="o", color="0.2", ax=right)
    style.slope_guide(right, ramp.dt, ramp.saving, 1, above=True)
    right.set(
        title="gain from many jumps",
        xlabel=r"$\Delta t$",
        ylabel="cost saved, with real velocities",
    )
    return style.legend(drawing)


if __name__ == "__main__":
    job.run(style.drawer(globals()))
