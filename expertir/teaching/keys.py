"""Makes the key of an exercise: the groups of the true structure, and the bands to assign."""

from collections.abc import Collection

from expertir.concise.rulebase import RuleBase
from expertir.interpreter.interpretation import run_rules
from expertir.spectra.peaks import PeakTable
from expertir.teaching.exercises import BandKey, Key
from expertir.teaching.syllabus import groups_in, syllabus
from expertir.verification.structure_check import verify

_BANDS_ASKED = 4
_CANDIDATES_TRIED = 2
_GROUP_REGION_FROM_CM = 1500
_ASKED_FROM, _ASKED_IN_GROUP_REGION_FROM = 2.5, 0.2  # intensity
_APART = 0.035  # bands of one group that lie closer than this share of their wavenumber are one question
_UNKNOWN_INTENSITY = 5.0


def make_key(name: str, smiles: str, table: PeakTable, choices: Collection[str], rules: RuleBase) -> Key:
    """Return the key. Its bands are the clearest of each group, then one C-H band, then other vibrations."""
    present = groups_in(smiles, rules.groups, rules)
    groups = tuple(group for group in choices if group in present)
    ranked = _clear_bands(table, smiles, present, groups, rules)
    telling = [band for band in ranked if band.groups[0] not in syllabus()["commonplace"]]
    common = [band for band in ranked if band not in telling]
    firsts = [band for band in telling if band is next(b for b in telling if b.groups[0] == band.groups[0])]
    asked: list[BandKey] = []
    for band in (*firsts, *common[:1], *telling, *common):
        if len(asked) < _BANDS_ASKED and not any(_repeats(band, other) for other in asked):
            asked.append(band)
    return Key(name, smiles, groups, tuple(sorted(asked, key=lambda band: -band.position)))


def _repeats(band: BandKey, other: BandKey) -> bool:
    near = abs(band.position - other.position) < _APART * band.position
    return band.vibration == other.vibration or (near and _is_of(band, other))


def _is_of(band: BandKey, other: BandKey) -> bool:
    """Return whether the two are bands of one group; methyl and methylene count as one."""
    pair = {band.groups[0], other.groups[0]}
    return len(pair) == 1 or pair <= set(syllabus()["commonplace"])


def _clear_bands(
    table: PeakTable, smiles: str, present: list[str], groups: tuple[str, ...], rules: RuleBase
) -> list[BandKey]:
    """Return the bands that one of `groups` explains and a student can see, the clearest first."""
    found: list[tuple[float, BandKey]] = []
    for assignment in verify(run_rules(table, rules), smiles).assignments:
        peak, candidates = assignment.peak, assignment.candidates
        least = _ASKED_IN_GROUP_REGION_FROM if peak.position >= _GROUP_REGION_FROM_CM else _ASKED_FROM
        clearness = (_UNKNOWN_INTENSITY if peak.intensity is None else peak.intensity) / least
        if clearness < 1 or peak.shoulder or assignment.doubt:
            continue
        charted = [name for name in groups if _is_charted(name, peak.position)]
        for candidate in (c for c in candidates[:_CANDIDATES_TRIED] if c.group in present):
            own = _answers_for(candidate.group, groups, rules)
            if own := [name for name in own if name in charted or name not in syllabus()["chart"]]:
                found.append(
                    (clearness, BandKey(round(peak.position), candidate.name, tuple(dict.fromkeys(own + charted))))
                )
                break
    return [band for _, band in sorted(found, key=lambda item: -item[0])]


def _is_charted(group: str, position: float) -> bool:
    return any(low <= position <= high for low, high in syllabus()["chart"].get(group, ()))


def _answers_for(group: str, groups: tuple[str, ...], rules: RuleBase) -> list[str]:
    """Return those of `groups` that a band of `group` speaks for: it and its parents, or else its subgroups."""
    line = [group, *rules.ancestors(group)]
    line += [whole for name in line for whole in syllabus()["parts_of"].get(name, ())]
    return [name for name in line if name in groups] or [name for name in groups if group in rules.ancestors(name)]
