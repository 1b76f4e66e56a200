"""Makes an exercise set from spectra of known structure."""

import hashlib
import heapq
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from expertir import limits
from expertir.chemistry.formula import Formula
from expertir.chemistry.names import look_up_compound
from expertir.chemistry.structure import canonical, compound_key, formula_of, molecule
from expertir.concise.rulebase import RuleBase
from expertir.errors import InputError, UsageError, counted, did_you_mean
from expertir.spectra.grid import GRID, on_grid
from expertir.spectra.peaks import Measurement, PeakTable
from expertir.spectra.picker.selection import as_peak_table
from expertir.spectra.spectrum import Spectrum, YUnit
from expertir.teaching.distractors import structure_options
from expertir.teaching.exercises import Ask, Difficulty, Exercise, ExerciseSet, runs_of
from expertir.teaching.keys import make_key
from expertir.teaching.syllabus import find_group, group_label, groups_in, syllabus, telling_groups

DEFAULT_COUNT = 8

_GROUPS_FOR_AN_UNUSUAL_ELEMENT = 3


def make_set(
    measurements: Iterable[Measurement],
    rules: RuleBase,
    *,
    groups: Sequence[str] = (),
    compounds: Sequence[str] = (),
    difficulty: Difficulty | None = None,
    count: int | None = None,
    ask: Ask = Ask.GROUPS,
    draw: int | None = None,
    seed: int = 0,
    title: str = "Infrared exercises",
) -> ExerciseSet:
    """Return a set of `compounds`, in their order, filled up to `count` by lot, the easiest first.

    The lot falls on compounds that have one of `groups`, and the same seed picks the same ones in whatever order they
    come. Polymers and spectra with no structure are passed over. Each student gets `draw` of the exercises.
    """
    if count is None:
        count = len(compounds) if compounds and not groups else max(DEFAULT_COUNT, len(compounds))
    if not 1 <= count <= limits.EXERCISES:
        raise UsageError(f"a set holds from 1 to {limits.EXERCISES} exercises, not {count}")
    if count < len(compounds):
        raise UsageError(f"{len(compounds)} compounds are named, which is more than the count of {count}")
    wanted = [find_group(name, rules) for name in groups]
    choices = {name: group_label(name, rules.find(name).title) for name in (*syllabus()["choices"], *wanted)}
    # The short chain that stands for a polymer has end groups that the sample lacks.
    known: Iterable[Measurement] = (m for m in measurements if m.structure and "polymer" not in m.metadata)
    picked: list[Measurement] = []
    if compounds:
        known = list(known)
        picked = list(dict.fromkeys(_named(text, known, choices, rules) for text in compounds))
        taken = {compound_key(m.structure or "") for m in picked}
        known = (m for m in known if compound_key(m.structure or "") not in taken)
    if count > len(compounds):
        picked += _by_lot(known, wanted, difficulty, count - len(picked), seed, rules)
    if not picked:
        kind = f"{difficulty} spectrum" if difficulty else "spectrum"
        having = f" that has {' or '.join(wanted)}" if wanted else ""
        raise InputError(f"no {kind} with a known structure{having} was found")
    if draw is not None and not 1 <= draw <= len(picked):
        raise UsageError(f"each student cannot draw {draw} from a set of {counted(len(picked), 'exercise')}")
    structures = [m.structure or "" for m in picked]
    exercises = []
    for turn, run in enumerate(runs_of(len(picked), draw or len(picked))):
        for place in run:
            exercise = _exercise(place + 1, picked[place], choices, rules)
            if ask == Ask.STRUCTURE or (ask == Ask.BOTH and turn % 2):
                options = structure_options(structures[place], structures, choices, rules, seed)
                exercise = replace(exercise, options=options)
            else:
                exercise = _with_formula(exercise)
            exercises.append(exercise)
    return ExerciseSet(title, seed, choices, tuple(exercises), draw)


def _named(text: str, known: Sequence[Measurement], choices: Collection[str], rules: RuleBase) -> Measurement:
    """Return the spectrum of this title or CAS number, or else of the structure that `text` stands for."""
    wanted = " ".join(text.casefold().split())
    found = [m for m in known if wanted and wanted in (m.title.casefold(), m.metadata.get("cas"))]
    if not found:
        with suppress(InputError):
            smiles = look_up_compound(text).smiles
            isomers = [m for m in known if compound_key(m.structure or "") == compound_key(smiles)]
            exact = [m for m in isomers if canonical(m.structure or "") == canonical(smiles)]
            found = exact or [m for m in isomers if compound_key(smiles) in map(canonical, (smiles, m.structure or ""))]
    if not found:
        advice = did_you_mean(text, (m.title for m in known))
        raise UsageError(f"there is no spectrum of '{text}' with a known structure to choose from{advice}")
    if not groups_in(found[0].structure or "", choices, rules):
        raise UsageError(f"{found[0].title} has none of the groups that students are offered")
    return found[0]


def _by_lot(
    known: Iterable[Measurement],
    groups: Sequence[str],
    difficulty: Difficulty | None,
    count: int,
    seed: int,
    rules: RuleBase,
) -> list[Measurement]:
    drawn: dict[str, Measurement] = {}
    for measurement in known:
        smiles = measurement.structure or ""
        lot = hashlib.sha256(f"{seed} {compound_key(smiles)}".encode()).hexdigest()
        if lot in drawn or (len(drawn) == count and lot > max(drawn)):
            continue
        if _suits(smiles, groups, rules) and difficulty in (None, _difficulty(smiles, rules)):
            drawn[lot] = measurement
            drawn = dict(heapq.nsmallest(count, drawn.items(), key=lambda item: item[0]))
    return sorted(drawn.values(), key=lambda m: list(Difficulty).index(_difficulty(m.structure or "", rules)))


def _suits(smiles: str, groups: Sequence[str], rules: RuleBase) -> bool:
    """Return whether it has one of `groups`; with none, whether the usual choices can account for its spectrum."""
    if groups:
        return bool(groups_in(smiles, groups, rules))
    if _has_unusual_element(smiles):
        return bool(telling_groups(smiles, rules))
    return bool(groups_in(smiles, syllabus()["choices"], rules))


def _has_unusual_element(smiles: str) -> bool:
    return any(element not in syllabus()["usual_elements"] for element, _ in formula_of(smiles).counts)


def _difficulty(smiles: str, rules: RuleBase) -> Difficulty:
    """Return the first level whose limits of groups and atoms the compound keeps."""
    groups = len(telling_groups(smiles, rules))
    if _has_unusual_element(smiles):
        groups += _GROUPS_FOR_AN_UNUSUAL_ELEMENT
    for level, most in syllabus()["levels"].items():
        if groups <= most["groups"] and molecule(smiles).GetNumHeavyAtoms() <= most["atoms"]:
            return Difficulty(level)
    return Difficulty.HARD


def _exercise(number: int, measurement: Measurement, choices: Collection[str], rules: RuleBase) -> Exercise:
    smiles = measurement.structure or ""
    nameless = _nameless(measurement)
    key = make_key(measurement.title, smiles, as_peak_table(nameless), choices, rules)
    credits = [text for field in ("origin", "source", "licence") if (text := measurement.metadata.get(field))]
    credit = "; ".join(dict.fromkeys(c for c in credits if not any(c != other and c in other for other in credits)))
    return Exercise(number, _difficulty(smiles, rules), nameless, key, credit)


def _with_formula(exercise: Exercise) -> Exercise:
    """Return the exercise with the formula given if it is easy, and the elements if it is medium."""
    if exercise.difficulty == Difficulty.HARD:
        return exercise
    formula = formula_of(exercise.key.smiles)
    if exercise.difficulty == Difficulty.MEDIUM:
        formula = Formula(tuple((element, None) for element, _ in formula.counts))
    sample = replace(exercise.measurement.sample, formula=formula)
    return replace(exercise, measurement=replace(exercise.measurement, sample=sample))


def _nameless(measurement: Measurement) -> Measurement:
    """Return it with no title, header or formula. A curve is resampled and rounded, to keep the file small."""
    sample = replace(measurement.sample, formula=None)
    if isinstance(measurement, PeakTable):
        return PeakTable(measurement.peaks, measurement.measured, sample=sample)
    curve = on_grid(measurement)
    seen = np.isfinite(curve)
    arbitrary = measurement.y_unit in (YUnit.ABSORPTION_INDEX, YUnit.ABSORPTIVITY, YUnit.KUBELKA_MUNK)
    top = np.abs(curve[seen]).max(initial=0) or 1
    y = curve[seen] / top if arbitrary or top < 0.1 else curve[seen]
    metadata = {"redrawn": "yes"} if "redrawn" in measurement.metadata else {}
    return Spectrum(GRID[seen], y.round(4), sample=sample, metadata=metadata)
