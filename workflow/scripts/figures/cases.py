"""A reviewer's own case."""

from matplotlib.figure import Figure

from scripts.figures import style
from scripts.names import slug
from scripts.tables import Tables, rows


@style.figure
def case(tables: Tables, name: str) -> Figure:
    in_x, in_v = (tables[f"case_{axis}_{slug(name)}"] for axis in "xv")
    runs = in_x[["scheme", "eps"]].drop_duplicates().to_numpy()
    drawing, axes = style.panels(len(runs), 2, 1.7 * len(runs) + 0.8, sharex="col")
    for (left, right), (scheme, eps) in zip(axes.reshape(-1, 2), runs, strict=True):
        title = style.SCHEMES[scheme] + (f", {style.epsilon(eps)}" if eps else "")
        symbol = r"\psi" if scheme == "explicit" else r"\varphi"
        style.by_time(left, rows(in_x, scheme=scheme, eps=eps), "x", "phi")
        style.by_time(right, rows(in_v, scheme=scheme, eps=eps), "v", "phi")
        left.set(title=title, ylabel=f"${symbol}(t, x, 0)$")
        right.set(title=title, ylabel=f"${symbol}(t, 0, v)$")
    left.set_xlabel("$x$")
    right.set_xlabel("$v$")
    drawing.suptitle(f"Own case: {name}", parse_math=False)
    style.legend(drawing)
    return drawing
