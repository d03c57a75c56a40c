"""The figure that compares the experiments of Section 6 with exact solutions."""

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator

from kinetic_hj_workflow.jobs import job
from kinetic_hj_workflow.shared import omissions, style
from kinetic_hj_workflow.shared.style import sns
from kinetic_hj_workflow.shared.tables import Tables, latest, rows


def grid_names(errors: pd.DataFrame) -> list[str]:
    """The name of each level. It gives Δt only if two levels have the same cells."""
    grids = errors.drop_duplicates("level")
    names = [rf"${grid.nx} \times {grid.nv}$ cells" for grid in grids.itertuples()]
    if len(set(names)) == len(names):
        return names
    return [rf"{name}, $\Delta t = {dt:g}$" for name, dt in zip(names, grids.dt, strict=True)]


def continuum(tables: Tables) -> Figure:
    drawing, axes = style.panels(2, 2, 5.4)
    profiles, errors = tables["continuum_profile"], rows(tables["continuum_error"], scheme="limit")
    profiles = profiles.assign(level=profiles.groupby("x").cumcount())
    errors = errors.assign(level=errors.groupby("t").cumcount())
    names = grid_names(errors)

    def grid_name(level: int) -> str:
        return names[level]

    sns.lineplot(**style.curves(profiles, "level", grid_name), x="x", y="phi", ax=axes[0])
    style.exact(axes[0], latest(tables["continuum_limit"]), "x", "phi")
    title = rf"profile at $\varepsilon = 0$ and {style.time(profiles.t.max())}"
    axes[0].set(title=title, xlabel="$x$", ylabel=r"$\varphi(x, 0)$")
    sns.lineplot(
        **style.curves(errors, "level", grid_name, markers=True), x="t", y="error", ax=axes[1]
    )
    axes[1].set(
        title="error of the limit scheme",
        xlabel="$t$",
        ylabel="largest error at $v = 0$",
        yscale="log",
    )
    mixing = tables["continuum_mixing"]
    slow = rows(mixing, eps=mixing.eps.min())
    curves = style.curves(rows(slow, scheme="ap"), "nx", lambda nx: f"$N_x = {nx}$", ordered=True)
    curves["palette"] = dict(
        zip(curves["palette"], sns.color_palette("flare", len(curves["palette"])), strict=True)
    )
    sns.lineplot(**curves, x="t", y="amplitude", ax=axes[2])
    exact = rows(slow, scheme="exact")
    style.exact(axes[2], exact.dropna(subset="amplitude"), "t", "amplitude")
    if lost := exact.amplitude.isna().sum():
        omissions.say(
            drawing,
            f"Panel (c) leaves out the exact solution at {lost} of its {len(exact)} times, "
            "at which we cannot compute it accurately.",
        )
    title = f"AP scheme at {style.epsilon(slow.eps.iloc[0])}"
    axes[2].set(title=title, xlabel="$t$", ylabel=style.AMPLITUDE, yscale="log")
    phase = tables["continuum_phase"].eval("excess = phi - v**2 / 2")
    rest = rows(phase, v=0)
    for label, row in (
        ("highest", rest.loc[rest.phi.idxmax()]),
        ("lowest", rest.loc[rest.phi.idxmin()]),
    ):
        curve = rows(phase, x=row.x)
        axes[3].plot(curve.v, curve.excess, **style.EXACT)
        axes[3].axhline(row.phi, color="black", linewidth=0.8, label=r"$\mathrm{min}_v\,\varphi$")
        axes[3].annotate(
            f"$x = {row.x:.2f}$, the {label} point",
            (0, row.phi),
            (0, 4),
            textcoords="offset points",
            ha="center",
            size=8,
        )
    low, high = axes[3].get_ylim()
    axes[3].set_ylim(low, high + (high - low) / 8)
    for ax in axes[1:3]:
        ax.yaxis.set_minor_locator(LogLocator(subs=(2, 5)))
        ax.yaxis.set(major_formatter="{x:g}", minor_formatter="{x:g}")
    axes[3].set(
        title=r"exact limit, with $\mu$ taken as stationary",
        xlabel="$v$",
        ylabel=r"$\varphi(x, v) - v^2/2$",
    )
    style.legend(drawing, own=[axes[2]])
    axes[2].get_legend().set_loc("lower left")
    return drawing


if __name__ == "__main__":
    job.run(style.drawer(globals()))
