"""The bands that a candidate explains, leaves unexplained, and lacks. The assignments are those of `verify`."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, partial

from expertir.identification.evidence.groups import groups_of
from expertir.interpreter.band_table import GROUP_REGION_FROM_CM
from expertir.interpreter.interpretation import Interpretation
from expertir.spectra.measurement import Window
from expertir.spectra.peaks import Peak
from expertir.verification.assignment import assign, lacking_bands

_UNKNOWN_INTENSITY = 4.0


@dataclass(frozen=True)
class BandCheck:
    explained: dict[Peak, str]
    """With the name of the vibration."""
    unexplained: tuple[Peak, ...]
    lacking: dict[str, Window]
    """The candidate's strong bands whose windows are in view, and empty."""

    @property
    def balance(self) -> float:
        """The worth of the explained bands less that of the unexplained."""
        return sum(map(worth_of, self.explained)) - sum(map(worth_of, self.unexplained))


def worth_of(peak: Peak) -> float:
    """Return how much it matters that a band is explained. Few vibrations lie above 1500 cm⁻¹, so those count more."""
    intensity = _UNKNOWN_INTENSITY if peak.intensity is None else peak.intensity
    return (intensity / 10) ** 0.5 * (1.0 if peak.position >= GROUP_REGION_FROM_CM else 0.5)


class BandEvidence:
    """`probabilities` are those of the groups, by name. Of two groups that claim a peak, the likelier gets it."""

    def __init__(self, interpretation: Interpretation, probabilities: Mapping[str, float]) -> None:
        self._interpretation, self._probabilities = interpretation, probabilities
        self._lacking = cache(
            partial(lacking_bands, rules=interpretation.rules, evidence=interpretation.memory.evidence)
        )

    def of(self, smiles: str) -> BandCheck:
        groups = {name: self._probabilities[name] for name in groups_of(smiles, self._interpretation.rules)}
        bands = assign(self._interpretation, smiles, groups)
        return BandCheck(
            {one.peak: one.candidates[0].name for one in bands if one.candidates},
            tuple(one.peak for one in bands if one.unexplained),
            {band.name: band.window for name in groups for band in self._lacking(name)},
        )
