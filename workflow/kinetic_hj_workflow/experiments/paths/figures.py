"""Ours: optimal paths, their jumps and their speeds."""

from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.tables import Tables, rows

MOST_DRAWN = 13


def paths(tables: Tables) -> Figure:
    drawing, axes = style.panels(3, 3, 6.4, ours=True, sharey="row", height_ratios=(3, 2, 2))
    for (top, middle, bottom), (name, title) in zip(
        axes.reshape(3, 3).T, style.DATA.items(), strict=True
    ):
        table, curves = rows(tables["paths"], datum=name), rows(tables["paths_curves"], datum=name)
        velocities = sorted(set(table.v))
        for k, v in enumerate(velocities):
            ends, look = rows(table, v=v), style.line(k)
            if k in (0, len(velocities) - 1):
                for x in ends.x.iloc[:: -(-len(ends) // MOST_DRAWN)]:
                    curve = rows(curves, v=v, x=x)
                    top.plot(curve.t, curve.position, linewidth=0.8, **look)
            counts, width = ends.jumps.value_counts(), 0.8 / len(velocities)
            place = counts.index - 0.4 + (k + 0.5) * width
            hatch = ("", "////", "....")[k % 3]
            middle.bar(place, counts, width, fc=look["color"], ec="white", hatch=hatch, lw=0)
            label = f"final velocity $v = {v:.3g}$"
            bottom.plot(ends.x, ends.speed, label=label, linewidth=1, **look)
        top.set(title=title, xlabel="$t$")
        middle.set(xlabel="jumps", xlim=(-0.6, tables["paths"].jumps.max() + 0.6))
        middle.xaxis.set_major_locator(MaxNLocator(integer=True))
        bottom.set(xlabel="end point $x$")
    for ax, label in zip(axes[::3], (r"position $\gamma(t)$", "paths", "top speed"), strict=True):
        ax.set_ylabel(label)
    style.legend(drawing)
    return drawing


if __name__ == "__main__":
    job.run(style.drawer(globals()))
