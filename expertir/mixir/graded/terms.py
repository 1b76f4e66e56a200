"""What the graded scoring weighs. A compound's log-odds is the sum of these terms, each times a fitted weight."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from expertir.files.documents import read_yaml, reading_fields
from expertir.mixir.graded.bands import SoughtBands
from expertir.mixir.graded.matching import Matches
from expertir.mixir.graded.peaks import ObservedPeaks, at_cm
from expertir.resources import data_folder

KIND, VERSION = "band-weights", 1
WEIGHTS_FILE = data_folder("knowledgebase") / "mixtures" / "band_weights.yaml"
WEIGHT_SETS = ("condensed", "vapor", "typed")
"""The last serves a sample whose peaks have no measured widths, such as a typed list."""

FOR_A_BAND = {
    "in place": "a peak in the band's place, by the band's rarity among the references",
    "in proportion": "the same, if the peak also has the expected height",
    "very rare": "the same, by the square of the rarity",
    "fingerprint": "a peak of the expected height in the fingerprint region, however common",
}
"""They count only as far as no likelier compound explains the peak."""
AGAINST_A_BAND = {
    "missed": "no peak, where nothing could hide one",
    "lacking": "no peak, and less absorption than the band would give",
    "too weak": "less absorption than the band would give, peak or not",
    "strong and too weak": "the same, with more stress on strong bands",
}
FOR_A_COMPOUND = {
    "prior": "a constant, and the only weight that may be negative",
    "references": "minus the log of their number",
    "level": "the log of its strongest band's height in the sample",
    "own peaks": "the root of the share of the peaks that it explains, and no likelier compound does",
    "alone": "minus the square of that share: an unlisted relative would do as well",
    "left over": "minus the share of the peaks that neither it nor another likely compound explains",
    "left over beside a main component": "the same, times its level",
    "left over beside the only component": "the root of the same, times its own share",
}

_HEIGHT_SPREAD = 1.0  # a peak whose height is off by this much, as a log, is in proportion by half
_SLACK = 0.3  # as a log: two measurements of a band's height differ by about this much
_FEWEST_REFERENCES = 20  # a compound is no likelier for being one of very few: the sample may be none of them
_USUAL_BANDS, _CROWDING = 10, 0.2  # a compound's bands err together, so each of many counts for a little less


@dataclass(frozen=True, eq=False)
class TermWeights:
    """A row for each term, in the order above, and a column for each of WEIGHT_SETS."""

    matched: np.ndarray
    against: np.ndarray
    compound: np.ndarray


@cache
def shipped_weights() -> TermWeights:
    """Return the weights that tools.mixtures.train_bands fitted."""
    document = read_yaml(WEIGHTS_FILE, KIND, VERSION)
    parts = {"matched": FOR_A_BAND, "against": AGAINST_A_BAND, "compound": FOR_A_COMPOUND}
    with reading_fields(str(WEIGHTS_FILE)):
        return TermWeights(*(np.array([document[part][t] for t in terms], np.float32) for part, terms in parts.items()))


def band_terms(bands: SoughtBands, sample: ObservedPeaks, matches: Matches) -> tuple[np.ndarray, np.ndarray]:
    """Return FOR_A_BAND and AGAINST_A_BAND, each as (term, compound, band). None is negative."""
    expected, floor, strength = matches.expected, np.float32(sample.floor), np.sqrt(bands.intensity)
    shows = expected**2 / (expected**2 + (2 * floor) ** 2)
    count = matches.sought * sample.trust[at_cm(bands.position)]
    count *= (_USUAL_BANDS / (2 + (count * shows).sum(axis=1, keepdims=True))) ** np.float32(_CROWDING)
    count *= matches.told
    excess = np.log((matches.height + floor) / (expected + floor)) * sample.has_heights
    rare, placed = bands.rarity / 2, count * matches.degree * matches.found * strength
    fitting = placed / (1 + (excess / np.float32(_HEIGHT_SPREAD)) ** 2)
    missed = count * (1 - matches.degree) * shows * np.minimum(expected / (matches.observed + 1e-6), 1)
    lack = count * np.clip(np.log((expected + floor) / (matches.observed + floor)) - np.float32(_SLACK), 0, 2)
    return (
        np.array([placed * rare, fitting * rare, fitting * rare * rare, fitting * bands.in_fingerprint]),
        np.array(
            [
                missed * strength * (1 - bands.shoulder),
                lack * (1 - matches.degree),
                lack * strength,
                lack * bands.intensity,
            ]
        ),
    )


def compound_terms(sample: ObservedPeaks, level: np.ndarray, own: np.ndarray, left: np.ndarray) -> np.ndarray:
    """Return FOR_A_COMPOUND as (term, compound). `own` and `left` are shares of each peak, as (compound, peak)."""
    evenly = np.sqrt(sample.weight)
    evenly /= evenly.sum() or 1
    level, one = np.clip(level, 0.02, 1), np.ones_like(level)
    own_share, left_share = own @ sample.weight, left @ evenly
    leaves = (-(left * left) @ evenly, -left_share * level, -np.sqrt(left_share) * own_share)
    return np.array(
        [
            one,
            -np.log(max(len(level), _FEWEST_REFERENCES), dtype=np.float32) * one,
            np.log(level),
            np.sqrt(own_share),
            -(own_share**2),
            *leaves,
        ]
    )
