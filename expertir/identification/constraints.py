"""Hands the verdicts that are sure enough to a structure generator, as IRIS did with MOLGEN."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from expertir.assessment.results import Assessment
from expertir.chemistry.formula import Formula
from expertir.chemistry.structure import fragment_molfile
from expertir.errors import InputError, UsageError
from expertir.files.atomic import write_file
from expertir.files.documents import read_yaml
from expertir.identification.calibration import MatchCalibration, load_calibration
from expertir.identification.narrowing import Narrowing
from expertir.interpreter.engine.evidence import unmet_need
from expertir.resources import data_folder

GOOD, BAD = "good", "bad"


@dataclass(frozen=True)
class Constraint:
    name: str
    smarts: str
    fragment: str
    """The SMILES for its molfile; empty where a plain fragment cannot say it."""


@dataclass(frozen=True)
class GeneratorConstraints:
    formula: Formula
    good: tuple[Constraint, ...]
    """The structure has all of these."""
    bad: tuple[Constraint, ...]
    """It has none of these."""


def constraints_for(
    assessment: Assessment, narrowing: Narrowing, calibration: MatchCalibration | None = None
) -> GeneratorConstraints:
    """Return the sure groups and what the user gave. Raises UsageError without an exact formula.

    A subgroup of a group on the bad list is left out, as is a group that the formula rules out.
    """
    if not narrowing.formula or not narrowing.formula.exact:
        raise UsageError("a structure generator needs the molecular formula; give it with --formula")
    calibration, rules = calibration or load_calibration(), assessment.interpretation.rules
    sure = {} if assessment.strange else {name: group.probability for name, group in assessment.groups.items()}
    good = {name for name, probability in sure.items() if probability >= calibration.good_from}
    bad = {name for name, probability in sure.items() if probability <= calibration.bad_up_to}
    has, lacks = dict(narrowing.has), dict(narrowing.lacks)
    good = {name for name in good if lacks.keys().isdisjoint([name, *rules.ancestors(name)])}
    bad -= {kin for name in has if name in rules.functionalities for kin in (name, *rules.ancestors(name))}
    for name, group in rules.functionalities.items():
        if name in good:
            has[name] = group.smarts
        elif name in bad and group.parent not in bad and not unmet_need(group, narrowing.formula):
            lacks[name] = group.smarts
    return GeneratorConstraints(narrowing.formula, _listed(has, GOOD), _listed(lacks, BAD))


def refuse_used_folder(folder: Path, overwrite: bool) -> None:
    """Raise InputError if `folder` is a file, or holds anything and may not be written over."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file; name a folder for the constraints")
    if folder.is_dir() and any(folder.iterdir()) and not overwrite:
        raise InputError(f"{folder} is not empty; choose another folder, or pass --force to replace its constraints")


def write_constraints(constraints: GeneratorConstraints, folder: Path, overwrite: bool = False) -> None:
    """Write formula.txt, and for each list a .smarts file, an .sdf and a folder of molfiles."""
    refuse_used_folder(folder, overwrite)
    write_file(folder / "formula.txt", f"{constraints.formula}\n", overwrite=True)
    for side, listed in ((GOOD, constraints.good), (BAD, constraints.bad)):
        molfiles = {one.name: fragment_molfile(one.fragment, one.name) for one in listed if one.fragment}
        write_file(folder / f"{side}.smarts", "".join(f"{one.smarts}\t{one.name}\n" for one in listed), overwrite=True)
        write_file(folder / f"{side}.sdf", "".join(f"{text}$$$$\n" for text in molfiles.values()), overwrite=True)
        for name in fragments().keys() - molfiles.keys():  # one left from an earlier run would bind the generator
            (folder / side / f"{name}.mol").unlink(missing_ok=True)
        for name, text in molfiles.items():
            write_file(folder / side / f"{name}.mol", text, overwrite=True)


@cache
def fragments() -> dict[str, dict[str, str]]:
    """Return, by the name of a group, its fragment for the good list, the bad list or both."""
    return read_yaml(data_folder("correlation_tables") / "fragments.yaml", "fragments", 1)["fragments"]


def _listed(patterns: dict[str, str], side: str) -> tuple[Constraint, ...]:
    return tuple(Constraint(name, smarts, fragments().get(name, {}).get(side, "")) for name, smarts in patterns.items())
