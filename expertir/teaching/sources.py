"""The spectra that exercises are drawn from."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from pathlib import Path

from expertir.chemistry.structure import compound_key
from expertir.concise.rulebase import RuleBase
from expertir.formats.collections.collection import read_collection
from expertir.formats.collections.starter import starter_spectra
from expertir.library.opening import open_libraries
from expertir.spectra.peaks import Measurement
from expertir.teaching.draw import make_set
from expertir.teaching.exercises import Exercise, ExerciseSet
from expertir.teaching.syllabus import groups_in


def candidates(
    paths: Sequence[Path],
    libraries: Sequence[Path],
    index: Path | None,
    refuse: Callable[[str], None],
    redrawn: bool = False,
) -> Iterator[Measurement]:
    """Yield the spectra in files, folders and libraries, or with none of those the starter spectra.

    `refuse` hears of each file passed over. Without `redrawn`, the starter spectra are only the measured ones.
    """
    if not paths and not libraries:
        yield from starter_spectra(redrawn)
    for outcome in read_collection(paths, index):
        for error in outcome.errors:
            refuse(error)
        yield from outcome.results
    for library in open_libraries(libraries) if libraries else ():
        with library:
            yield from (library.measurement(entry) for entry in library.entries() if entry.structure)


def starter_set(rules: RuleBase) -> ExerciseSet:
    """Return the set that is used when none is named."""
    return make_set(starter_spectra(redrawn=True), rules, title="Starter exercises")


@lru_cache(maxsize=32)
def worked_example(exercises: ExerciseSet, group: str, rules: RuleBase) -> Exercise:
    """Return a starter compound that is not in the set, so that its trace gives no answer away.

    It has `group`, if any such compound does.
    """
    taken = {compound_key(exercise.key.smiles) for exercise in exercises.exercises}
    spectra = [s for s in starter_spectra(redrawn=True) if "polymer" not in s.metadata]
    others = [s for s in spectra if compound_key(s.structure or "") not in taken] or spectra
    having = [s for s in others if groups_in(s.structure or "", [group], rules)]
    return make_set(having or others, rules, groups=[group] if having else [], count=1).exercises[0]
