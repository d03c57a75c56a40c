"""Check and convert the caller's arguments. A bad one raises a ValueError that names it."""

import inspect
from collections.abc import Callable
from contextlib import suppress
from numbers import Integral, Real

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]
Function = Callable[..., ArrayLike]


def count(name: str, value: object) -> int:
    if not isinstance(value, Integral) or isinstance(value, bool) or int(value) < 1:
        raise ValueError(f"{name} must be a positive integer, got {value!r}")
    return int(value)


def number(name: str, value: object, *, allow_zero: bool = False) -> float:
    result = None
    with suppress(ValueError):
        result = finite(name, value).tolist()
    if not isinstance(result, float):
        raise ValueError(f"{name} must be a finite number, got {value!r}")
    if result < 0 or (result == 0 and not allow_zero):
        wanted = "zero or positive" if allow_zero else "positive"
        raise ValueError(f"{name} must be {wanted}; {value!r} is not supported")
    return result


def choice(name: str, value: object, *options: str) -> None:
    if not isinstance(value, str) or value not in options:
        raise ValueError(f"{name} must be {' or '.join(map(repr, options))}, got {value!r}")


def flag(name: str, value: object) -> None:
    if value is not None and not (isinstance(value, Integral | np.bool_) and value in (0, 1)):
        raise ValueError(f"{name} must be True or False, got {value!r}")


def masked(values: object) -> bool:
    if isinstance(values, list | tuple):
        return any(masked(value) for value in values if not isinstance(value, float))
    return type(values) is not np.ndarray and np.ma.is_masked(values)


def finite(name: str, values: object) -> Array:
    """Convert finite real numbers of any type to a plain float64 array."""
    if masked(values):
        raise ValueError(f"{name} has masked values; replace them with numbers, as .filled() does")
    try:
        array = np.asarray(values)
        if array.dtype.kind not in "iuf":  # numpy stores fractions and huge integers as objects
            for value in array.flat:
                if array.dtype != object or isinstance(value, bool) or not isinstance(value, Real):
                    raise ValueError(f"got {type(value).__name__}")
        with np.errstate(over="ignore", under="ignore"):
            array = array.astype(np.float64, copy=False)
    except (ValueError, OverflowError) as error:
        raise ValueError(f"{name} must hold real numbers, in a list or array: {error}") from None
    if not np.isfinite(array).all():
        bad = array.size - np.count_nonzero(np.isfinite(array))
        raise ValueError(f"{name} must be finite, but {bad} of its values are NaN or infinite")
    return array


def precision(*values: ArrayLike) -> float:
    """The machine epsilon of the narrowest float type among the values, or 0 for float64."""
    types = {np.asarray(value).dtype for value in values} & {np.dtype("f2"), np.dtype("f4")}
    return max((float(np.finfo(dtype).eps) for dtype in types), default=0.0)


def output_times(values: object) -> Array:
    times = np.array(finite("times", values), ndmin=1)
    if times.ndim != 1 or times.size == 0:
        raise ValueError(f"times must be a non-empty list, got shape {times.shape}")
    if times.min() < 0:
        raise ValueError(f"times must not be negative, got {times.min():g}")
    if (np.diff(times) <= 0).any():
        raise ValueError(f"times must be sorted in increasing order without repeats, got {times}")
    return times


def pointwise(phi_in: Function, *points: Array) -> Array:
    """Evaluate `phi_in` by calling it once for each point."""
    cells = np.broadcast(*points)
    values = finite("phi_in", [phi_in(*cell) for cell in cells])
    if values.size != cells.size:
        raise ValueError(f"phi_in must give one number for each point, got {values.shape[1:]}")
    return values.reshape(cells.shape)


def evaluate(phi_in: Function, *points: Array) -> Array:
    """Evaluate `phi_in` on broadcastable arrays, or point by point if it takes only scalars."""
    try:
        result = phi_in(*points)
    except (TypeError, ValueError, DeprecationWarning):
        # `min`, `if` and the math module raise these when they are given arrays. If the cause was
        # a mistake in phi_in, the calls below raise it again.
        return pointwise(phi_in, *points)
    values, shape = finite("phi_in", result), np.broadcast(*points).shape
    # numpy broadcasts a result with too few axes along the last ones, which are those of v. Accept
    # that only if the length of the result does not match an axis of x as well.
    if values.ndim == len(shape) or values.size == 1 or shape.count(values.size) == values.ndim:
        with suppress(ValueError):
            return np.broadcast_to(values, shape)
    raise ValueError(
        f"phi_in must have shape {shape}, or 1 along an axis that it does not depend on, got "
        f"{values.shape}; keep the axes of x and v"
    )


def datum(phi_in: Function | ArrayLike, *axes: Array) -> Array:
    """The initial datum on the grid that the axes span. The caller must not modify the result."""
    shape = tuple(axis.size for axis in axes)
    if not callable(phi_in):
        values = finite("phi_in", phi_in)
        if values.shape != shape:
            raise ValueError(f"phi_in must have shape {shape}, with x first, got {values.shape}")
        return values
    try:
        with suppress(ValueError):  # some compiled functions have no signature
            inspect.signature(phi_in, follow_wrapped=False).bind(*axes)
    except TypeError as error:
        names = "x and v" if len(axes) == 2 else "x1, x2, v1 and v2"
        raise ValueError(f"phi_in must be a function of {names}: {error}") from None
    values = evaluate(phi_in, *np.ix_(*map(np.copy, axes)))
    # np.min([a, b]) accepts arrays, but returns one minimum over the whole grid. To catch such a
    # mistake, evaluate a few points one at a time, and compare them with `values`.
    sample = np.ix_(*(sorted({0, n // 3, 4 * n // 5}) for n in shape))
    try:
        with np.errstate(all="ignore"):
            singly, repeated = (pointwise(phi_in, *map(np.take, axes, sample)) for _ in range(2))
    except Exception:  # phi_in accepts arrays only, so there is nothing to compare
        return values
    is_random = (singly != repeated).any()
    if np.allclose(singly, values[sample], rtol=1e-4, atol=1e-6) or is_random:
        return values
    # A term such as x - x.min() is constant at single points, and varies when it is given the whole
    # axis. We take that to be deliberate.
    for k in range(len(axes)):
        if np.ptp(singly, axis=k).max() < 1e-9 < np.ptp(values, axis=k).max():
            return values
    raise ValueError(
        "phi_in gives different values on arrays and at single points, as happens when np.min or "
        "sum reduces the whole grid; write np.minimum(a, b) and a + b, or pass an array of values"
    )
