"""Fig. 9."""

from matplotlib.figure import Figure

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import style
from kinetic_hj_workflow.shared.tables import Tables


def minimum(tables: Tables) -> Figure:
    table = tables["minimum"].assign(panel=lambda rows: style.labels(rows.eps, style.epsilon))
    later = table[table.t > 0]
    grid = style.facets(
        3.1, **style.curves(later, "t", style.time), x="x", y="minimum", col="panel", sharey=False
    )
    for name, ax in grid.axes_dict.items():
        if len(datum := table[(table.t == 0) & (table.panel == name)]):
            ax.plot(datum.x, datum.minimum, label="datum", **style.DATUM)
        symbol = r"\varphi" if name == style.SCHEMES["limit"] else r"\varphi^\varepsilon"
        ax.set(xlabel="$x$", ylabel=rf"$\mathrm{{min}}_v\,{symbol}(t, x, v)$")
    return style.legend(grid.figure)


if __name__ == "__main__":
    job.run(style.drawer(globals()))
