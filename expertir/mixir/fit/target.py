"""The sample's curve, and how much each point of it counts."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from expertir.mixir.fit.curves import AXIS, VAPOR_BLUR_STEPS, blurred, on_axis, sharpened
from expertir.spectra.measurement import Window
from expertir.spectra.spectrum import Floats

_ERROR_FLOOR = 0.04  # of the strongest band: what two measurements differ by where nothing absorbs
_STRETCH_WEIGHT = 1.3  # makes up for the wider steps above 2000 cm⁻¹
_VAPOR_STRETCH_WEIGHT = 2.2  # in a vapour the C-H stretches repeat well, and are often most of what there is
_MISFIT_STEPS = 5
_LEAST_POINTS = 25


@dataclass(frozen=True, eq=False)
class Target:
    """Two measurements of a band differ in proportion to its height, so weak bands count as much as strong ones."""

    heights: Floats
    """On AXIS, with the strongest band at 1."""
    sharp: Floats
    weights: Floats
    """Scaled so that `values` has length 1."""
    first_weights: Floats
    filtered: bool = True

    @classmethod
    def of(cls, profile: Floats, discounts: Iterable[tuple[Window, float]], vapor: bool) -> "Target | None":
        """Return the target, or None if no signal is left to fit. Each discount multiplies a region's weights."""
        trust = (on_axis(np.isfinite(profile).astype(float)) > 0.99).astype(float)
        for (low, high), factor in discounts:
            trust[(low <= AXIS) & (high >= AXIS)] *= factor
        heights = (blurred(on_axis(profile), VAPOR_BLUR_STEPS) if vapor else on_axis(profile)) * (trust > 0)
        if heights.max() <= 0:
            return None
        heights /= heights.max()
        trust *= blurred((trust > 0).astype(float), 2) > 0.95  # the filter reaches across the edge of a gap
        stretches = _VAPOR_STRETCH_WEIGHT if vapor else _STRETCH_WEIGHT
        weights = trust * np.where(AXIS > 2000, stretches, 1) / (_ERROR_FLOOR + blurred(heights, 4))
        sharp = sharpened(heights)
        length = np.linalg.norm(sharp * weights)
        enough = length and np.count_nonzero(weights) >= _LEAST_POINTS
        return cls(heights, sharp, weights / length, weights / length) if enough else None

    @property
    def values(self) -> Floats:
        return self.sharp * self.weights

    def weighed(self, curves: np.ndarray) -> Floats:
        return (sharpened(curves) if self.filtered else curves) * self.weights

    def as_seen(self) -> "Target":
        """Return it unfiltered and more evenly weighted: poor for telling compounds apart, but right for areas."""
        weights = np.sqrt(self.first_weights)
        return Target(self.heights, self.heights, weights / np.linalg.norm(self.heights * weights), weights, False)

    def doubting(self, left_over: Floats) -> "Target":
        """Return it with less weight where a sharpened residual is large, so that foreign bands do not bend the fit."""
        misfit = blurred((left_over * self.first_weights) ** 2, _MISFIT_STEPS)
        weights = self.first_weights / np.sqrt(1 + misfit / (misfit.mean() + 1e-12))
        return replace(self, weights=weights / np.linalg.norm(self.sharp * weights))
