"""Warns of saturation, water vapour, CO2, noise and a short range."""

import numpy as np

from expertir.spectra.filters import quantile
from expertir.spectra.grid import GRID, STEP_CM
from expertir.spectra.kramers_kronig import looks_like_derivative
from expertir.spectra.matrix import matrices
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import Hidden
from expertir.spectra.sample import State
from expertir.spectra.spectrum import Floats, Spectrum, YUnit

_SATURATED_ABSORBANCE = 2.0
_FLAT_TOP_POINTS = 4
_LEAST_SIGNAL_TO_NOISE = 100
_NEEDED_RANGE: Window = (700, 3650)
_UNBOUNDED_UNITS = (YUnit.ABSORPTION_INDEX, YUnit.ABSORPTIVITY, YUnit.KUBELKA_MUNK)


def quality_notes(spectrum: Spectrum, raw: Floats, signal: float, noise: Floats, air: list[Hidden]) -> list[str]:
    """Return a warning for each fault of the spectrum.

    `raw` is its absorbance on GRID and `noise` the noise there, `signal` is the height of its strongest band, and `air`
    is what `air_regions` found.
    """
    notes = []
    top = float(np.nanmax(raw))
    flat = np.count_nonzero(raw >= top - 1e-4 * signal) >= _FLAT_TOP_POINTS and top > 0.9
    if signal > 0 and (flat or (top >= _SATURATED_ABSORBANCE and spectrum.y_unit not in _UNBOUNDED_UNITS)):
        notes.append(
            f"Saturated near {GRID[np.nanargmax(raw)]:.0f} cm⁻¹ (absorbance {top:.1f}): the strongest bands are "
            "poorly placed, and weak ones look too strong. Use less sample."
        )
    for reason in dict.fromkeys(region.reason for region in air):
        stretches = " and ".join(f"{r.low:g}-{r.high:g}" for r in air if r.reason == reason)
        notes.append(f"Weak bands at {stretches} cm⁻¹ are {reason}. Purge, or take a new background.")
    may_be_specular = "reflectance" in spectrum.y_unit or spectrum.sample.state in (State.UNKNOWN, State.FILM)
    if signal > 0 and may_be_specular and looks_like_derivative(raw):
        notes.append(
            "The bands look like derivatives, as in specular reflectance, so their positions are shifted. If it was "
            "measured so, transform it first: expertir convert FILE --kramers-kronig -o NEW.jdx"
        )
    if signal <= 0:
        notes.append("The curve is flat: there are no bands to interpret.")
    elif signal < _LEAST_SIGNAL_TO_NOISE * (typical := float(np.median(noise))):
        notes.append(
            f"Noisy: the strongest band is only {signal / typical:.0f} times the noise, so weak ones are lost."
        )
    if not any(low <= _NEEDED_RANGE[0] and high >= _NEEDED_RANGE[1] for low, high in spectrum.measured):
        stretches = ", ".join(f"{low:.0f}-{high:.0f}" for low, high in spectrum.measured[:6])
        notes.append(f"Short range: only {stretches} cm⁻¹ was measured; queries outside it answer 'cannot tell'.")
    return notes


def air_regions(unsmoothed: Floats, noise: Floats) -> list[Hidden]:
    """Return the regions that uncompensated CO2 and water vapour hide.

    Both curves are on GRID, scaled so that the strongest band is 10.
    """
    regions = []
    co2, water = matrices()["air"]["carbon dioxide"], matrices()["air"]["water vapour"]
    stretch, *beside = (_part(unsmoothed, window) for window in (co2["stretch"], *co2["beside"]))
    if len(stretch) and all(map(len, beside)):
        line = np.linspace(quantile(beside[0], 0.5), quantile(beside[1], 0.5), len(stretch))
        height = float(np.abs(stretch - line).max())
        # A slope between the two sides is the wing of a band of the sample, an isocyanate's for instance.
        if height > max(0.15, 6 * _part(noise, co2["stretch"]).mean(), abs(line[0] - line[-1])):
            for (low, high), level in ((co2["stretch"], 2 * height), (co2["bend"], height / 2)):
                regions.append(Hidden(low, high, "hidden by CO2", round(level, 2)))
    if lines := water_line_height(unsmoothed):
        regions += [Hidden(low, high, "hidden by water vapour", round(3 * lines, 2)) for low, high in water["hides"]]
    return regions


def water_line_height(unsmoothed: Floats) -> float:
    """Return the typical height of water vapour's lines in a curve on GRID and on the scale of 10; 0 if it has none."""
    water = matrices()["air"]["water vapour"]
    lines, quiet = (_roughness(_part(unsmoothed, water[part])) for part in ("lines", "quiet"))
    return lines if lines > max(0.04, 4 * quiet) else 0.0


def _part(curve: Floats, window: Window) -> Floats:
    part = curve[(GRID >= window[0]) & (GRID <= window[1])]
    return part[np.isfinite(part)]


def _roughness(part: Floats) -> float:
    """Return the typical height of the narrow lines in part of a curve."""
    reach = int(6 / STEP_CM)
    if len(part) < 10 * reach:
        return 0.0
    return quantile(np.abs(part[reach:-reach] - (part[: -2 * reach] + part[2 * reach :]) / 2), 0.7)
