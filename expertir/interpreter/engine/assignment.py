"""Settles the rules' rival claims to peaks. The functions on degrees take numbers, and `workshop` mirrors them."""

from collections.abc import Iterable
from typing import NamedTuple

from expertir.concise.bands import Band
from expertir.concise.rulebase import RuleBase
from expertir.spectra.peaks import Peak

CLAIMS_FROM = 0.3
"""The expectation value from which a group claims its peaks."""
CREDIBLE_OVER = 0.4
"""How far above CLAIMS_FROM a group must be for its claims to count in full."""
DECISIVE_LEAD = 0.25
"""The lead in merit at which a rival takes a peak wholly."""
PRECEDENCE = {"strong": 1.0, "variable": 0.75, "medium": 0.75, "weak": 0.5}
"""By a band's usual strength. A weak band may lie under a strong one, but cannot account for it."""


class Claim(NamedTuple):
    """A group's claim that a peak is one of its bands, to a `degree` from 0 to 1."""

    peak: Peak
    group: str
    query: str
    band: Band
    strength: str
    """The band's usual strength in this state."""
    degree: float


class HeldClaim(NamedTuple):
    """A claim, and the degree to which its group explains the peak, given how far that group is believed."""

    claim: Claim
    explains: float


def credibility(expectation: float) -> float:
    """Return how far a group of this expectation value counts as an explanation, from 0 to 1."""
    return min(max((expectation - CLAIMS_FROM) / CREDIBLE_OVER, 0.0), 1.0)


def claims_by_peak(believed: Iterable[tuple[float, tuple[Claim, ...]]]) -> dict[float, tuple[HeldClaim, ...]]:
    """Return the claims to each peak, the best first, from each group's expectation value and claims."""
    found: dict[float, list[HeldClaim]] = {}
    for expectation, claims in believed:
        for claim in claims if expectation >= CLAIMS_FROM else ():
            found.setdefault(claim.peak.position, []).append(HeldClaim(claim, credibility(expectation) * claim.degree))
    return {position: tuple(sorted(held, key=_best_first)) for position, held in found.items()}


def lost_share(group: str, band: Band, merit: float, held: Iterable[HeldClaim], rules: RuleBase) -> tuple[float, str]:
    """Return how much of a peak the group loses, from 0 to 1, and to which rival.

    `merit` is the group's expectation value, times the degree of its match, times its band's precedence. `held`
    is in the order of `claims_by_peak`.
    """
    rivals = rules.rivals[group]
    for claim, explains in held:
        rank = explains * PRECEDENCE[claim.strength]
        if rank <= merit:
            break
        if claim.band.envelope != band.envelope and claim.group in rivals:
            return min((rank - merit) / DECISIVE_LEAD, 1.0), claim.group
    return 0.0, ""


def _best_first(held: HeldClaim) -> tuple[float, str]:
    return -held.explains * PRECEDENCE[held.claim.strength], held.claim.query
