"""An argument is read for what it means, whatever its type, or refused by name."""

import math
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from kinetic_hj import Grid, Solution, evolve, explicit_limit, hopf_lax, kernel, solve

GRID = Grid(8, 5)
TABLE = np.arange(40.0).reshape(8, 5) % 7
GOOD = {"phi_in": TABLE, "grid": GRID, "times": [2], "dt": 0.5, "eps": 1}


def read(phi_in, grid=GRID):
    return solve(phi_in, grid, [0], 1, 0).phi[0]


def test_solution_carries_its_grid_and_can_be_built_without():
    sol = solve(**GOOD)
    assert sol.grid is GRID
    assert Solution(sol.t, sol.phi, sol.mu).grid is None


def test_limit_is_a_name_for_eps_zero():
    expected = solve(TABLE, GRID, [2], 0.5, 0).phi
    assert_array_equal(solve(TABLE, GRID, [2], 0.5, scheme="limit").phi, expected)
    assert_array_equal(next(evolve(TABLE, GRID, [2], 0.5, 0, "limit")).phi, expected[0])
    with pytest.raises(ValueError, match="eps must be 0 or left out"):
        solve(**GOOD, scheme="limit")
    with pytest.raises(ValueError, match="eps must be a finite number"):
        solve(TABLE, GRID, [2], 0.5)


def test_explicit_limit_is_public_and_checked():
    assert explicit_limit(GRID, np.float16(0.5)) == pytest.approx(1 / (2 + 8 / 2.5), rel=1e-15)
    for grid, eps, name in ((8, 5), 1, "grid"), (GRID, 0, "eps"), (GRID, "1", "eps"):
        with pytest.raises(ValueError, match=name):
            explicit_limit(grid, eps)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("phi_in", np.ma.masked_less(TABLE, 1)),
        ("phi_in", list(np.ma.masked_less(TABLE, 1))),
        ("phi_in", lambda x, v: np.ma.sqrt(x) + v),
        ("phi_in", lambda x, v: 1 if x > 0 else np.ma.masked),
        ("phi_in", TABLE > 1),
        ("phi_in", TABLE.astype(str)),
        ("phi_in", pd.DataFrame(TABLE).astype("Float64").mask(TABLE < 1)),
        ("phi_in", lambda x, v: None),
        ("times", np.ma.masked_equal([1, 2], 2)),
        ("times", [1, np.ma.masked]),
        ("times", iter([1, 2])),
        ("times", {1, 2}),
        ("times", [10**400]),
        ("times", np.array([2, 1], np.uint8)),
        ("times", np.array([1], "m8[s]")),
        ("dt", np.ma.array(0.5, mask=True)),
        ("dt", 10**400),
        ("dt", Fraction(1, 10**400)),
        ("dt", [0.5]),
        ("dt", np.timedelta64(1, "s")),
        ("eps", True),
        ("eps", "1"),
        ("allow_unstable", "False"),
        ("every_step", "no"),
        ("every_step", np.array([True, False])),
    ],
)
def test_what_would_be_misread_is_refused(name, value):
    with pytest.raises(ValueError, match=f"^{name} "):
        evolve(**GOOD | {name: value})


@pytest.mark.parametrize("name", ["t", "x", "v"])
def test_exact_solutions_refuse_masked_points(name):
    points = {"t": 1, "x": 0} | {name: np.ma.array(1.0, mask=True)}
    with pytest.raises(ValueError, match=f"^{name} "):
        hopf_lax(lambda x, v: v**2, **points)
    if name != "v":
        with pytest.raises(ValueError, match=f"^{name} "):
            kernel(**points)


@pytest.mark.parametrize(
    "change",
    [
        *({"phi_in": TABLE.astype(dtype)} for dtype in ("f2", "f4", "i1", "u1", "g", object)),
        {"phi_in": np.ma.array(TABLE, mask=False)},
        {"phi_in": TABLE.view(np.matrix)},
        {"phi_in": pd.DataFrame(TABLE)},
        {"phi_in": lambda x, v: TABLE},
        {"times": np.array([2], np.int8), "dt": np.float16(0.5), "eps": np.uint8(1)},
        {"times": [Fraction(2)], "dt": Fraction(1, 2), "eps": np.array(1, "f4")},
        {"times": pd.Series([2], index=[7]), "allow_unstable": np.False_},
        {"times": range(2, 3), "grid": Grid(np.int8(8), np.uint8(5), np.int8(10), Fraction(10))},
    ],
)
def test_other_types_give_the_same_numbers(change):
    assert_array_equal(solve(**GOOD | change).phi, solve(**GOOD).phi)


def test_integers_beyond_64_bits_are_read():
    assert read([[10**30, 0, 1]], Grid(1, 3)).tolist() == [[1e30, 0, 1]]


@pytest.mark.parametrize("dtype", [np.float32, np.float16])
def test_rounding_of_narrow_floats_adds_no_step(dtype):
    def steps(times, dt):
        return [state.step for state in evolve(**GOOD | {"times": times, "dt": dt})]

    assert steps(np.array([0.3, 0.6, 0.75], dtype), 0.1) == [3, 6, 8]
    assert steps([0.9], dtype(0.9 / 5)) == steps([3.5], dtype(0.7)) == [5]
    assert steps([0.3 + 1e-8], 0.1) == [4]


def beams(x, v):
    return np.minimum((v - 3) ** 2, (v + 2) ** 2 + 1) + np.cos(x * v / 9)


SCALAR = [
    lambda x, v: min((v - 3) ** 2, (v + 2) ** 2 + 1) + np.cos(x * v / 9),
    lambda x, v: np.minimum((v - 3) ** 2, (v + 2) ** 2 + 1) + math.cos(x * v / 9),
    lambda x, v: ((v - 3) ** 2 if v > 0.4 else (v + 2) ** 2 + 1) + np.cos(x * v / 9),
]
REDUCING = [
    lambda x, v: np.min([(v - 3) ** 2, (v + 2) ** 2 + 1]) + np.cos(x * v / 9),
    lambda x, v: np.max([x, -x]) + v**2,
    lambda x, v: (x**2).sum() + v**2,
    lambda x, v: np.linalg.norm(x + v),
]


@pytest.mark.parametrize("phi_in", SCALAR)
@pytest.mark.parametrize("grid", [GRID, Grid(5, 5), Grid(1, 5), Grid(4, 1), Grid(1, 1)], ids=str)
def test_a_datum_for_scalars_works(grid, phi_in):
    assert_allclose(read(phi_in, grid), beams(grid.x[:, None], grid.v), atol=1e-14)


def test_a_datum_for_scalars_works_in_hopf_lax():
    scalar, vector = (hopf_lax(f, 1, 0.5, 1, resolution=12) for f in (SCALAR[0], beams))
    assert_allclose(scalar.phi, vector.phi, atol=1e-9)


@pytest.mark.parametrize("phi_in", REDUCING)
def test_a_datum_that_reduces_the_grid_is_refused(phi_in):
    with pytest.raises(ValueError, match=r"phi_in .* np\.minimum"):
        read(phi_in)
    with pytest.raises(ValueError, match=r"phi_in .* np\.minimum"):
        hopf_lax(phi_in, 1, 0)


@pytest.mark.parametrize(
    "phi_in",
    [
        lambda x, v: np.where(abs(x - 4) == abs(x - 4).min(), 0, 100) + v**2,
        lambda x, v: x + v**2 + np.log(np.exp(-(v**2)).sum()),
        lambda x, v: np.cumsum(x, axis=0) + v[:, ::-1],
        lambda x, v: v[0] ** 2,
        lambda x, v: 3,
    ],
)
def test_a_datum_may_look_at_the_whole_grid(phi_in):
    assert (read(phi_in) == phi_in(GRID.x[:, None], GRID.v[None, :])).all()


def test_a_random_datum_is_its_first_draw():
    rng = np.random.default_rng(0)
    values = read(lambda x, v: rng.random(np.shape(x + v)))
    assert_array_equal(values, np.random.default_rng(0).random((8, 5)))


@pytest.mark.parametrize("grid", [Grid(5, 5), GRID, Grid(8, 1)], ids=str)
def test_a_flat_result_along_x_is_never_taken_for_v(grid):
    with pytest.raises(ValueError, match="phi_in must have shape"):
        read(lambda x, v: np.cos(x.ravel()), grid)


@pytest.mark.parametrize(
    ("phi_in", "error"),
    [
        (lambda x, v: math.cos(x) + {}["k"], KeyError),
        (lambda x, v: np.cos(x) + len(3), TypeError),
        (lambda x, v: math.sqrt(x), ValueError),
    ],
)
def test_a_mistake_in_the_datum_is_raised_as_it_is(phi_in, error):
    with pytest.raises(error, match=r"'k'|has no len|math domain|nonnegative"):
        read(phi_in)
