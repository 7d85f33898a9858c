"""Least squares on force for the four models, with standard errors.

Everything is solved on displacement and force scaled to about one: unscaled, NIST's Pontius set
keeps 6 digits instead of 12.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from springcli.core.curve import Curve
from springcli.core.models import MODELS, model_curve

Array = NDArray[np.float64]

_EXACT = 1e-12  # of the largest force: a residual or a term this small is rounding
_STEEPEST = 200.0  # the largest size of a times the travel that is tried
_EVIDENCE = 2.0  # how much better a score must be to justify a later model


class Fit(NamedTuple):
    model: str
    coefficients: dict[str, float]  # k0, a and b as the model has them, and the preload
    stderrs: dict[str, float]
    residuals: Array
    residual_sd: float
    r_squared: float | None
    score: float  # BIC with a small-sample correction; lower is better

    @property
    def curve(self) -> Curve:
        return model_curve(self.model, **self.coefficients)


def unknowns(model: str, with_preload: bool) -> int:
    return 1 + len(MODELS[model]) + with_preload


def fit_model(model: str, x: Array, force: Array, with_preload: bool) -> Fit | None:
    """None if the data do not determine the model's coefficients."""
    span, peak = float(np.abs(x).max()), float(np.abs(force).max()) or 1.0
    t, y = x / span, force / peak
    names = ["k0", *MODELS[model], *(["preload"] if with_preload else [])]
    scales = {"k0": peak / span, "a": peak / span / span, "b": peak / span / span / span, "preload": peak}
    with np.errstate(all="ignore"):
        try:
            if model == "exponential":
                scales["a"] = 1 / span
                values, jacobian, residuals = _exponential(t, y, with_preload)
            else:
                powers = [t, t * t / 2, t * t * t / 3][: 1 + len(MODELS[model])]
                jacobian = _matrix(powers, with_preload)
                values, residuals = _least_squares(jacobian, y)
            spreads = np.linalg.norm(np.linalg.inv(np.linalg.qr(jacobian, mode="r")), axis=1)
        except np.linalg.LinAlgError:
            return None
        count, squares = len(t), float(residuals @ residuals)
        deviation = math.sqrt(squares / (count - len(names)))
        values[np.abs(values) * np.abs(jacobian).max(axis=0) < _EXACT] = 0.0
        sizes = np.array([scales[name] for name in names])
        values, errors = values * sizes, spreads * deviation * sizes
    if not (np.isfinite(values).all() and np.isfinite(errors).all() and np.isfinite(spreads).all()):
        return None
    about_mean = float(((y - y.mean()) ** 2).sum())
    exact = deviation < _EXACT / 100
    return Fit(
        model,
        dict(zip(names, values.tolist(), strict=True)),
        dict(zip(names, (errors * (not exact)).tolist(), strict=True)),
        residuals * (0.0 if exact else peak),
        0.0 if exact else deviation * peak,
        1 - squares / about_mean if about_mean > _EXACT**2 else None,
        _score(squares, count, len(names)),
    )


def best(fits: Sequence[Fit]) -> Fit:
    """The simplest model that the data support. `fits` come simplest first."""
    lowest = min(fit.score for fit in fits)
    return next(fit for fit in fits if fit.score <= lowest + _EVIDENCE)


def _score(squares: float, count: int, terms: int) -> float:
    # The floor keeps rounding from favouring a larger model on exact data. The last term, that of
    # the corrected AIC, keeps a handful of points from being threaded by one.
    misfit = count * math.log(max(squares / count, _EXACT**2))
    return misfit + terms * math.log(count) + 2 * terms * (terms + 1) / max(count - terms - 1, 0.5)


def _matrix(columns: list[Array], with_preload: bool) -> Array:
    return np.array([*columns, *([np.ones_like(columns[0])] if with_preload else [])]).T


def _least_squares(matrix: Array, y: Array) -> tuple[Array, Array]:
    norms = np.abs(matrix).max(axis=0)
    if not (np.isfinite(norms).all() and norms.all()):
        raise np.linalg.LinAlgError
    values = np.linalg.lstsq(matrix / norms, y, rcond=1e-15)[0] / norms
    return values, y - matrix @ values


def _growth(t: Array, rate: float) -> tuple[Array, Array]:
    """(exp(rate t) - 1) / rate, and its derivative by the rate."""
    z = rate * t
    shape = np.expm1(z) / rate if rate else t
    if abs(rate) < 1e-3:  # the closed form cancels
        return shape, t * t * (1 / 2 + z * (1 / 3 + z * (1 / 8 + z / 30)))
    return shape, (t * (1 + rate * shape) - shape) / rate


def _exponential(t: Array, y: Array, with_preload: bool) -> tuple[Array, Array, Array]:
    """For a trial rate the other coefficients are linear, so a scan of rates needs no guess."""

    def at(rate: float, step: int = 1) -> tuple[float, Array, Array, Array]:
        shape, slope = _growth(t[::step], rate)
        linear, residuals = _least_squares(_matrix([shape], with_preload), y[::step])
        jacobian = _matrix([shape, linear[0] * slope], with_preload)
        return float(residuals @ residuals), np.insert(linear, 1, rate), jacobian, residuals

    sizes = np.geomspace(0.01, _STEEPEST, 24).tolist()
    rate = min([*sizes, *(-size for size in sizes)], key=lambda trial: at(trial, len(t) // 1000 + 1)[0])
    # Gauss-Newton on a thinned record first, so that the whole of a long one needs few steps.
    for thinning in sorted({len(t) // 2000 + 1, 1}, reverse=True):
        squares, values, jacobian, residuals = at(rate, thinning)
        for _ in range(60):
            change = float(_least_squares(jacobian, residuals)[0][1])
            if abs(change) < 1e-12 * max(abs(rate), 1e-3) or (len(t) > 2000 and abs(change) < 1e-9):
                break
            for _ in range(12):
                trial = at(max(-_STEEPEST, min(rate + change, _STEEPEST)), thinning)
                if trial[0] <= squares * (1 + 1e-12):
                    break
                change /= 4
            if trial[0] > squares * (1 + 1e-12) or trial[1][1] == rate:
                break
            squares, values, jacobian, residuals = trial
            rate = float(values[1])
    return values, jacobian, residuals
