"""Checks on what callers pass in. Each failure is a ValueError that names the argument."""

import math
from numbers import Integral, Real

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def count(name: str, value: object) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral) or int(value) < 1:
        raise ValueError(f"{name} must be a positive integer, got {value!r}")
    return int(value)


def number(name: str, value: object, *, allow_zero: bool = False) -> float:
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value.item()
    if isinstance(value, bool) or not isinstance(value, Real) or not math.isfinite(value):
        raise ValueError(f"{name} must be a finite number, got {value!r}")
    if value < 0 or (value == 0 and not allow_zero):
        wanted = "zero or positive" if allow_zero else "positive"
        raise ValueError(f"{name} must be {wanted}, got {value!r}")
    return float(value)


def choice(name: str, value: object, *options: str) -> None:
    if not isinstance(value, str) or value not in options:
        raise ValueError(f"{name} must be {' or '.join(map(repr, options))}, got {value!r}")


def finite(name: str, values: object) -> Array:
    try:
        array = np.asarray(values)
    except ValueError as error:
        raise ValueError(f"{name} must be an array of real numbers: {error}") from None
    if array.dtype.kind not in "iuf":
        raise ValueError(f"{name} must hold real numbers, got dtype {array.dtype}")
    if not np.isfinite(array).all():
        bad = array.size - np.count_nonzero(np.isfinite(array))
        raise ValueError(f"{name} must be finite, but {bad} of its values are NaN or infinite")
    return array.astype(np.float64, copy=False)


def output_times(values: object) -> Array:
    times = np.array(finite("times", values), ndmin=1)
    if times.ndim != 1 or times.size == 0:
        raise ValueError(f"times must be a non-empty list, got shape {times.shape}")
    if times.min() < 0:
        raise ValueError(f"times must not be negative, got {times.min():g}")
    if (np.diff(times) <= 0).any():
        raise ValueError(f"times must be sorted in increasing order without repeats, got {times}")
    return times


def datum(phi_in: object, x: Array, v: Array) -> Array:
    """The values of `phi_in`, a function or an array, as a read-only (nx, nv) view."""
    shape = (x.size, v.size)
    values = finite("phi_in", phi_in(x[:, None], v[None, :]) if callable(phi_in) else phi_in)
    fits = values.ndim <= 2 and all(
        n in (1, wanted) for n, wanted in zip(values.shape[::-1], shape[::-1], strict=False)
    )
    if not (fits if callable(phi_in) else values.shape == shape):
        raise ValueError(f"phi_in must have shape (nx, nv) = {shape}, got {values.shape}")
    return np.broadcast_to(values, shape)
