"""Makes an exercise set from spectra of known structure."""

import hashlib
import heapq
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from expertir import limits
from expertir.chemistry.formula import Formula
from expertir.chemistry.structure import compound_key, contains, formula_of, molecule
from expertir.concise.rulebase import RuleBase
from expertir.errors import InputError, UsageError
from expertir.spectra.grid import GRID, on_grid
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.spectrum import Spectrum, YUnit
from expertir.teaching.exercises import BandKey, Difficulty, Exercise, ExerciseSet, Key, syllabus
from expertir.verification.assignment import GROUP_REGION_FROM_CM, assign

DEFAULT_COUNT = 8

_BANDS_ASKED = 4
_ASKED_FROM, _ASKED_IN_GROUP_REGION_FROM = 3.0, 0.5  # intensity


def make_set(
    measurements: Iterable[Measurement],
    rules: RuleBase,
    *,
    groups: Sequence[str] = (),
    difficulty: Difficulty | None = None,
    count: int = DEFAULT_COUNT,
    seed: int = 0,
    title: str = "Infrared exercises",
) -> ExerciseSet:
    """Up to `count` compounds that have one of `groups`, the easiest first.

    The same seed picks the same compounds, in whatever order they come. Spectra with no structure are passed over.
    """
    if not 1 <= count <= limits.EXERCISES:
        raise UsageError(f"a set holds from 1 to {limits.EXERCISES} exercises, not {count}")
    wanted = [rules.find(name).name for name in groups]
    choices = {name: rules.functionalities[name].title for name in (*syllabus()["choices"], *wanted)}
    drawn: dict[str, Measurement] = {}
    for measurement, smiles in _with_structures(measurements):
        lot = hashlib.sha256(f"{seed} {compound_key(smiles)}".encode()).hexdigest()
        if lot in drawn or (len(drawn) == count and lot > max(drawn)):
            continue
        if _groups_in(smiles, wanted or choices, rules) and difficulty in (None, _difficulty(smiles, rules)):
            drawn[lot] = measurement
            drawn = dict(heapq.nsmallest(count, drawn.items(), key=lambda item: item[0]))
    if not drawn:
        having = f" that has {' or '.join(wanted)}" if wanted else ""
        raise InputError(f"no {f'{difficulty} ' * bool(difficulty)}spectrum with a known structure{having} was found")
    made = sorted(
        (_exercise(m, choices, rules) for m in drawn.values()), key=lambda e: list(Difficulty).index(e.difficulty)
    )
    return ExerciseSet(title, seed, choices, tuple(replace(e, number=n) for n, e in enumerate(made, start=1)))


def _with_structures(measurements: Iterable[Measurement]) -> Iterator[tuple[Measurement, str]]:
    """A polymer is passed over: the short chain that stands for it has end groups that the sample lacks."""
    return ((each, each.structure) for each in measurements if each.structure and "polymer" not in each.metadata)


def _groups_in(smiles: str, names: Iterable[str], rules: RuleBase) -> list[str]:
    return [name for name in names if contains(smiles, rules.functionalities[name].smarts)]


def _difficulty(smiles: str, rules: RuleBase) -> Difficulty:
    """Compounds with groups outside the usual choices are harder than their count of groups suggests."""
    counted = _groups_in(smiles, (n for n in syllabus()["choices"] if n not in syllabus()["commonplace"]), rules)
    unusual = any(element not in syllabus()["usual_elements"] for element, _ in formula_of(smiles).counts)
    for level, most in syllabus()["levels"].items():
        if len(counted) + 3 * unusual <= most["groups"] and molecule(smiles).GetNumHeavyAtoms() <= most["atoms"]:
            return Difficulty(level)
    return Difficulty.HARD


def _exercise(measurement: Measurement, choices: Collection[str], rules: RuleBase) -> Exercise:
    smiles = measurement.structure or ""
    difficulty, formula = _difficulty(smiles, rules), formula_of(smiles)
    elements = Formula(tuple((element, None) for element, _ in formula.counts))
    given = None if difficulty == Difficulty.HARD else formula if difficulty == Difficulty.EASY else elements
    nameless = _nameless(replace(measurement, sample=replace(measurement.sample, formula=given)))
    present = _groups_in(smiles, rules.functionalities, rules)
    bands = _band_keys(as_peak_table(nameless), smiles, present, choices, rules)
    key = Key(measurement.title, smiles, tuple(name for name in choices if name in present), bands)
    credit = "; ".join(dict.fromkeys(filter(None, map(measurement.metadata.get, ("origin", "source", "licence")))))
    return Exercise(0, difficulty, nameless, key, credit)


def _nameless(measurement: Measurement) -> Measurement:
    """A curve is resampled and rounded, to keep the file small."""
    if isinstance(measurement, PeakTable):
        return PeakTable(measurement.peaks, measurement.measured, sample=measurement.sample)
    curve = on_grid(measurement)
    seen = np.isfinite(curve)
    arbitrary = measurement.y_unit in (YUnit.ABSORPTION_INDEX, YUnit.ABSORPTIVITY, YUnit.KUBELKA_MUNK)
    top = np.abs(curve[seen]).max(initial=0) or 1
    y = curve[seen] / top if arbitrary or top < 0.1 else curve[seen]
    return Spectrum(GRID[seen], y.round(4), sample=measurement.sample)


def _band_keys(
    table: PeakTable, smiles: str, present: list[str], choices: Collection[str], rules: RuleBase
) -> tuple[BandKey, ...]:
    """The clearest bands that the structure explains, one for each vibration, and first one for each group."""
    found: list[tuple[float, BandKey]] = []
    for assignment in assign(table, smiles, present, rules):
        peak, candidates = assignment.peak, assignment.candidates
        least = _ASKED_IN_GROUP_REGION_FROM if peak.position >= GROUP_REGION_FROM_CM else _ASKED_FROM
        clearness = (5 if peak.intensity is None else peak.intensity) / least
        lines = [_line(c.group, present, choices, rules) for c in candidates]
        answers = tuple(dict.fromkeys(name for line in lines for name in line))
        named = candidates and candidates[0].name in rules.bands and lines[0]
        if named and clearness >= 1 and not (peak.shoulder or assignment.doubt):
            found.append((clearness, BandKey(round(peak.position), candidates[0].name, answers)))
    ranked = [band for _, band in sorted(found, key=lambda item: -item[0])]
    firsts = {band.groups[0]: band for band in reversed(ranked)}.values()
    distinct = {band.vibration: band for band in reversed(ranked)}.values()
    asked = list(dict.fromkeys([*(b for b in ranked if b in firsts), *(b for b in ranked if b in distinct)]))
    return tuple(sorted(asked[:_BANDS_ASKED], key=lambda band: -band.position))


def _line(group: str, present: list[str], choices: Collection[str], rules: RuleBase) -> list[str]:
    """The choices that a band of `group` speaks for: it and its parents, or else its subgroups in this compound."""
    if group not in present:
        return []
    above = [name for name in (group, *rules.ancestors(group)) if name in choices]
    return above or [name for name in present if name in choices and group in rules.ancestors(name)]
