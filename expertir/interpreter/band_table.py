"""The one assignment of a spectrum's peaks, which summaries, ledgers, plots, `verify` and teaching all show.

A peak goes first to the believed group whose rule claimed it. One that no rule claimed goes to a band of a believed
group in the tables, if one fits. Otherwise it is left blank. A believed material goes before any group, and in a
mineral no group has a band.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import NamedTuple

from expertir.chemistry.structure import contains
from expertir.concise.bands import Band, BandRange, band_from
from expertir.concise.rulebase import RuleBase
from expertir.files.documents import read_yaml
from expertir.interpreter.engine.assignment import PRECEDENCE, Claim
from expertir.interpreter.engine.evidence import Evidence, SeenPeak
from expertir.interpreter.materials import is_mineral
from expertir.resources import data_folder
from expertir.spectra.peaks import Peak, PeakTable, Width
from expertir.spectra.sample import State

BELIEVED_FROM = 0.75
"""The probability from which a group's own name goes on a band. Under it, a broader group's does."""

GROUP_REGION_FROM_CM = 1500

_MOST_LISTED = 20
_LISTED_FROM, _LISTED_IF_TELLING_FROM = 1.5, 0.15
_LEAST_DEGREE = 0.4
_MOST_INTENSITY = {"weak": 3.0, "medium": 7.0}


@dataclass(frozen=True, slots=True)
class AssignedBand:
    peak: Peak
    vibration: str | None = None
    smarts: str | None = None
    """What a structure must hold to show that vibration."""
    groups: tuple[str, ...] = ()
    """The groups whose rules rest on it. Unrelated ones share it, as two kinds of C=O may under one envelope."""
    candidates: tuple[Band, ...] = field(default=(), repr=False)
    """The band that it is assigned to, then others that may lie under it."""
    doubt: str = ""
    """Why the peak may not be the sample's."""
    shared_with: str = ""
    """Another believed group's vibration under the same peak, such as a second kind of C=O."""

    @property
    def label(self) -> str:
        """What a band table says of it; empty if nothing explains it."""
        if self.doubt:
            return f"may not be the sample's: {self.doubt}"
        return f"{self.vibration}, shared with {self.shared_with}" if self.shared_with else self.vibration or ""


class GeneralBand(NamedTuple):
    """A band that tells no functionality apart. Any of the groups `implied_by` has what it takes to show it."""

    band: Band
    implied_by: tuple[str, ...]


class _Fit(NamedTuple):
    rank: tuple[float, ...]
    band: Band
    group: str
    claimed: bool


@cache
def general_bands() -> tuple[GeneralBand, ...]:
    """Return the bands of correlation_tables/skeleton.yaml."""
    path = data_folder("correlation_tables") / "skeleton.yaml"
    found = []
    for name, entry in read_yaml(path, "skeleton", 1)["bands"].items():
        fields = {key: value for key, value in entry.items() if key != "implied_by"}
        found.append(GeneralBand(band_from(name, fields, f'{path}: band "{name}"'), tuple(entry.get("implied_by", ()))))
    return tuple(found)


@cache
def _general_vibrations() -> frozenset[str]:
    return frozenset(band.vibration for band, _ in general_bands())


def band_table(
    evidence: Evidence, rules: RuleBase, claims: Iterable[Claim], beliefs: Mapping[str, float], smiles: str | None
) -> tuple[AssignedBand, ...]:
    """Return an entry for each peak, by falling wavenumber.

    `beliefs` holds each group's probability. With `smiles`, a band whose SMARTS that structure lacks is never given.
    """
    believed = {name: value for name, value in beliefs.items() if value >= BELIEVED_FROM}
    materials = {name for name in believed if name not in rules.groups}
    if is_mineral(rules, beliefs, BELIEVED_FROM):
        believed = {name: believed[name] for name in materials}
    fits: dict[float, list[_Fit]] = {}
    claimed: set[str] = set()
    for claim in claims:
        if claim.group in believed and claim.degree >= _LEAST_DEGREE and _allowed(claim.band, believed, smiles):
            merit = round(believed[claim.group] * claim.degree * PRECEDENCE[claim.strength], 1)
            # Of equal claims, that of a band which a neighbouring peak could be just as well gives way.
            specific = claim.band.vibration not in _general_vibrations()
            rank: tuple[float, ...] = (
                4 if claim.group in materials else 2,
                merit,
                specific,
                -_width(claim.band, evidence.state),
            )
            fits.setdefault(claim.peak.position, []).append(_Fit(rank, claim.band, claim.group, True))
            claimed.add(claim.band.name)
    for band, found in _bands_in(rules, evidence.state):
        if band.group in believed and band.name not in claimed and _allowed(band, believed, smiles):
            # A group's own band is one peak: the strongest of those that fit it best.
            there = [
                (round(_degree(seen, found), 1), seen.height or 0, seen.position) for seen in _near(evidence, found)
            ]
            degree, _, position = max(there, default=(0, 0, 0))
            if degree >= _LEAST_DEGREE:
                faint = found.strength == "weak" and position < GROUP_REGION_FROM_CM  # any general band is likelier
                rank = (
                    3 if band.group in materials else -1 if faint else 1,
                    round(degree * PRECEDENCE[found.strength], 1),
                    -_width(band, evidence.state),
                )
                fits.setdefault(position, []).append(_Fit(rank, band, band.group, False))
    for order, (band, implied_by) in enumerate(general_bands()):
        general = band.range(evidence.state)
        if general and (contains(smiles, band.smarts) if smiles else not believed.keys().isdisjoint(implied_by)):
            for seen in _near(evidence, general):
                if (degree := _degree(seen, general)) >= _LEAST_DEGREE and _width_fits(seen, band):
                    fits.setdefault(seen.position, []).append(_Fit((0, round(degree), -order), band, "", False))
    return tuple(_assigned(seen, fits.get(seen.position, []), rules) for seen in reversed(evidence.peaks))


def principal(bands: Iterable[AssignedBand], table: PeakTable) -> tuple[AssignedBand, ...]:
    """Return the bands worth printing: all of a typed list; of a curve the strongest, and those that rules rest on."""
    bands = tuple(bands)
    if table.profile is None:
        return bands

    def weight(band: AssignedBand) -> float:
        telling = band.groups or (
            band.vibration and band.peak.position >= GROUP_REGION_FROM_CM and not band.peak.shoulder
        )
        least = _LISTED_IF_TELLING_FROM if band.groups else _LISTED_FROM / 2 if telling else _LISTED_FROM
        return (band.peak.intensity or 0) / least if telling or not band.peak.shoulder else 0

    kept = sorted((band for band in bands if weight(band) >= 1), key=weight, reverse=True)[:_MOST_LISTED]
    return tuple(sorted(kept, key=lambda band: -band.peak.position))


def _allowed(band: Band, believed: Mapping[str, float], smiles: str | None) -> bool:
    return contains(smiles, band.smarts) if smiles else band.group in believed


@lru_cache(maxsize=16)
def _bands_in(rules: RuleBase, state: State) -> list[tuple[Band, BandRange]]:
    return [(band, found) for band in rules.bands.values() if (found := band.range(state))]


def _width(band: Band, state: State) -> float:
    low, high = band.window(state)
    return high - low


def _near(evidence: Evidence, found: BandRange) -> list[SeenPeak]:
    return [seen for seen in evidence.between(found.low, found.high) if not seen.doubt]


def _degree(seen: SeenPeak, found: BandRange) -> float:
    """Return how well a peak fits a band's window, or 0 if it is too weak or too strong to be that band."""
    height = seen.height
    if height is not None and not found.intensity * 0.7 <= height <= _MOST_INTENSITY.get(found.strength, 10):
        return 0.0
    return found.degree(seen.position)


def _width_fits(seen: SeenPeak, band: Band) -> bool:
    """A broad peak is no C-H band, whatever window it falls in."""
    return seen.peak.width != Width.BROAD or not band.envelope.startswith("C-H") or (seen.peak.fwhm or 999) < 200


def _assigned(seen: SeenPeak, fits: list[_Fit], rules: RuleBase) -> AssignedBand:
    if not fits:
        return AssignedBand(seen.peak, doubt=seen.doubt)
    fits.sort(key=lambda fit: fit.band.name)
    fits.sort(key=lambda fit: fit.rank, reverse=True)
    first = fits[0]
    sharing = [fit for fit in fits if fit.claimed and _may_share(first, fit, rules)]
    # A subgroup's name for the band says more than its parent's.
    for fit in sharing:
        if first.group in rules.ancestors(fit.band.group) and fit.band.envelope == first.band.envelope:
            first = fit._replace(group=fit.band.group)
    bands = {fit.band.vibration: fit.band for fit in reversed([first, *fits])}
    candidates = tuple(bands[name] for name in dict.fromkeys(fit.band.vibration for fit in (first, *fits)))
    groups = tuple(dict.fromkeys(fit.group for fit in sharing))
    rivals = (fit.band for fit in sharing if fit.band.group in rules.rivals.get(first.band.group, ()))
    strong = (band for band in rivals if band.strength == "strong" and band.smarts != first.band.smarts)
    shared = next((band.vibration for band in strong if _other_kind(band, first.band, rules)), "")
    return AssignedBand(seen.peak, first.band.vibration, first.band.smarts, groups, candidates, "", shared)


def _other_kind(one: Band, other: Band, rules: RuleBase) -> bool:
    """Whether two bands belong to different subgroups of one top group, as an ester's and a ketone's C=O do."""
    lines = [[band.group, *rules.ancestors(band.group)][::-1] for band in (one, other)]
    return lines[0][0] == lines[1][0] and lines[0][1:2] != lines[1][1:2]


def _may_share(one: _Fit, other: _Fit, rules: RuleBase) -> bool:
    return one.band.envelope == other.band.envelope or other.group not in rules.rivals[one.group]
