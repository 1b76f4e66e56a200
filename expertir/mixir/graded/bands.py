"""The bands that the graded scoring seeks, as arrays of (compound, band) with the strongest band first."""

import numpy as np

from expertir.irbase.description import STRONGEST, BandWindow, CompoundBand, Description, Phase, Shape, whole
from expertir.irbase.metarules import TYPICAL_FWHM_CM
from expertir.irbase.scatter import scatter_cm
from expertir.irbase.tables import Tables
from expertir.mixir.catalog import Catalog

_LEAST_SCATTER_CM = 0.3
_RIVAL_WITHIN_SCATTERS = 3
_RAREST = 4.0
_USUAL_DENSITY_PER_CM = 0.006
_WIDEST_USUAL_CM = 30
_PRIOR_REFERENCES = 10  # a small library says little about what is rare, so it is padded with this many usual ones
_LOW_END_CM = 1000
_NONE = (np.nan, np.nan)


class SoughtBands:
    """Positions, widths and windows are in cm⁻¹. A pair of window arrays holds NaN where a band has no such window."""

    def __init__(self, catalog: Catalog) -> None:
        compounds, tables = catalog.compounds, catalog.tables
        self.bands = tuple(_chosen(compound, tables) for compound in compounds)
        counts = np.array([len(bands) for bands in self.bands])
        self.exists = np.arange(max(counts.max(), 1)) < counts[:, None]
        """False in the padding after a compound's last band."""
        rows = [_row(band, c, tables) for c, bands in zip(compounds, self.bands, strict=True) for band in bands]
        padding = _row(CompoundBand(1000, 1, compounds[0].bands[0].window), compounds[0], tables)
        columns = np.tile(np.array(padding, dtype=np.float32)[:, None, None], (1, *self.exists.shape))
        columns[:, self.exists] = np.array(rows, dtype=np.float32).reshape(-1, len(padding)).T
        self.position, self.intensity, self.fwhm, self.scatter, self.shoulder = columns[:5]
        """The intensity is 1 for a band of 20; `shoulder` is 1 for a shoulder."""
        self.window, self.alternative, self.essential = columns[5:7], columns[7:9], columns[9:11]
        wide = self.fwhm >= tables.metarules["band-width"]["bonded_from_cm"]
        self.foot = np.where(wide & (self.position < _LOW_END_CM), self.position - self.fwhm, self.position)
        """How far down the sample must be measured. A wide band that is cut off is taken for the baseline."""
        self.strong = self.exists & (self.intensity * STRONGEST >= _least(tables, "essential-band"))
        """The bands that a compound cannot do without."""
        self.in_minor = self.exists & (self.intensity * STRONGEST >= _least(tables, "minor-component"))
        low, high = tables.metarules["band-kinds"]["fingerprint_cm"]
        self.in_fingerprint = (low <= self.position) & (self.position <= high)
        self.rarity = np.where(wide, self._rarity(wide), self._rarity(~wide))
        """Minus the log of the share of references that absorb there, from 0 to _RAREST."""

    def slot(self, number: int, band: CompoundBand) -> int:
        """Return the band's place among those of the compound with that number."""
        return self.bands[number].index(band)

    def _rarity(self, alike: np.ndarray) -> np.ndarray:
        """Return each band's rarity among those of `alike`: a sharp band is no rival to a hydrogen-bonded one."""
        size = int(self.position.max()) + 2
        centre, strength = np.rint(self.position).astype(int), np.sqrt(self.intensity) * (self.exists & alike)
        below = np.append(0, np.cumsum(np.bincount(centre.ravel(), strength.ravel(), size)))
        reach = np.rint(_RIVAL_WITHIN_SCATTERS * self.scatter).astype(int)
        rivals = below[np.minimum(centre + reach + 1, size)] - below[np.maximum(centre - reach, 0)] - strength
        usual = _PRIOR_REFERENCES * _USUAL_DENSITY_PER_CM * (2 * np.minimum(reach, _WIDEST_USUAL_CM) + 1)
        share = (rivals + usual) / (len(self.bands) - 1 + _PRIOR_REFERENCES)
        return np.asarray(np.clip(-np.log(share), 0, _RAREST), dtype=np.float32)


def _least(tables: Tables, metarule: str) -> float:
    """Return the metarule's least intensity before rounding."""
    return float(tables.metarules[metarule]["least_intensity"]) - 0.5


def _chosen(compound: Description, tables: Tables) -> tuple[CompoundBand, ...]:
    """Return the strongest bands. A clear band without `major` limits was switched off by whoever edited it."""
    least = tables.metarules["peak-threshold"]["least_sought"]
    sought = [b for b in compound.bands if b.major or b.shape == Shape.SHOULDER or whole(b.intensity) < least]
    sought.sort(key=lambda band: -band.intensity)
    return tuple(sought[: int(tables.metarules["graded-choice"]["most_bands"])])


def essential_window(band: CompoundBand, tables: Tables) -> BandWindow | None:
    """Return the band's own essential window or, for any other strong band, a narrower one."""
    if band.essential or not band.major or band.intensity < _least(tables, "essential-band"):
        return band.essential
    reach = max(tables.metarules["strong-band"]["reach_cm"], (band.fwhm or 0) / 2)
    return BandWindow(band.position - reach, band.position + reach, "strong-band")


def _row(band: CompoundBand, compound: Description, tables: Tables) -> tuple[float, ...]:
    fwhm = band.fwhm or TYPICAL_FWHM_CM[band.width]
    rule = tables.metarules["band-width"]
    of_width = (
        rule["bonded_share"] if fwhm >= rule["bonded_from_cm"] and compound.phase != Phase.VAPOR else rule["share"]
    )
    scatter = max(scatter_cm(band, compound.phase, tables), of_width * fwhm, _LEAST_SCATTER_CM)
    alternative, essential = (
        (w.low, w.high) if w else _NONE for w in (band.alternative, essential_window(band, tables))
    )
    shape = (band.position, band.intensity / STRONGEST, fwhm, scatter, band.shape == Shape.SHOULDER)
    return (*shape, band.window.low, band.window.high, *alternative, *essential)
