"""Assigns the peaks of a pure compound to the bands that its functionalities should show."""

from collections.abc import Mapping, Sequence

from expertir.errors import UsageError, did_you_mean
from expertir.irbase.description import MissingBand, Shape
from expertir.irbase.tables import ExpectedBand, Tables
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import Peak, Width

_TYPED_WITHIN_CM = 3.0
_ORDER = list(Width)


def peak_at(position: float, peaks: Sequence[Peak]) -> int:
    """Return the index of the peak that a user means by a rounded position."""
    nearest = min(range(len(peaks)), key=lambda number: abs(peaks[number].position - position))
    if not abs(peaks[nearest].position - position) <= _TYPED_WITHIN_CM:
        raise UsageError(f"there is no band at {position:g} cm⁻¹; the nearest is at {peaks[nearest].position:.0f}")
    return nearest


def assign(
    peaks: Sequence[Peak],
    shapes: Sequence[Shape],
    expected: Sequence[ExpectedBand],
    by_user: Mapping[str, float],
    measured: Sequence[Window],
    tables: Tables,
) -> tuple[dict[int, ExpectedBand], tuple[MissingBand, ...]]:
    """Return each assigned peak's band, by the peak's index, and the bands that were measured but not found.

    The user's assignments come first, then the narrowest regions. Each takes the strongest free peak that fits.
    """
    chosen = {peak_at(position, peaks): _named(name, expected) for name, position in by_user.items()}
    lacking = []
    for band in sorted(expected, key=lambda band: band.region[1] - band.region[0]):
        if band in chosen.values():
            continue
        fitting = [n for n, peak in enumerate(peaks) if shapes[n] != Shape.SHOULDER and _fits(peak, band)]
        if free := [number for number in fitting if number not in chosen]:
            chosen[max(free, key=lambda number: peaks[number].intensity or 0)] = band
        elif not fitting and any(low < band.region[1] and band.region[0] < high for low, high in measured):
            lacking.append(band)
    reach = tables.metarules["polar-shift"]["neighbours_within_cm"]
    left = [(peak.position, 2 * (peak.intensity or 0)) for number, peak in enumerate(peaks) if number not in chosen]
    return chosen, tuple(
        MissingBand(b.origin, b.region, tuple(p for p in left if b.region[0] - reach <= p[0] <= b.region[1] + reach))
        for b in lacking
    )


def _fits(peak: Peak, band: ExpectedBand) -> bool:
    if not band.region[0] <= peak.position <= band.region[1]:
        return False
    return peak.width is None or _ORDER.index(band.widths[0]) <= _ORDER.index(peak.width)


def _named(name: str, expected: Sequence[ExpectedBand]) -> ExpectedBand:
    """Return the band of that full name, or of that vibration where only one functionality has it."""
    wanted = " ".join(name.casefold().split())
    found = [band for band in expected if wanted in (band.origin.casefold(), band.origin.casefold().split(" ", 1)[1])]
    origins = [band.origin for band in found or expected]
    if len(found) > 1:
        raise UsageError(f"'{name}' could be {' or '.join(origins)}; give its full name")
    if not found:
        hint = did_you_mean(name, origins) or f"; they are: {'; '.join(origins) or 'none'}"
        raise UsageError(f"'{name}' is not one of this compound's expected bands{hint}")
    return found[0]
