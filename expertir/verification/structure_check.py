"""Checks a spectrum against a proposed structure."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import StrEnum

from expertir.display import Displayable
from expertir.formats.band_lists.parser import format_band_list
from expertir.interpreter.interpretation import Interpretation
from expertir.interpreter.records import Verdict
from expertir.spectra.peaks import Peak
from expertir.verification.assignment import StructureAssignment, assign
from expertir.verification.mismatch import (
    ALL_METHODS,
    RULES_ONLY,
    Belief,
    GroupCheck,
    Standard,
    Thresholds,
    check_groups,
    load_standard,
)
from expertir.workshop.selection import in_tree_order


class Agreement(StrEnum):
    CONSISTENT = "consistent"
    DOUBTFUL = "doubtful"
    INCONSISTENT = "inconsistent"
    CANNOT_TELL = "cannot tell"


@dataclass(frozen=True, eq=False)
class Verification(Displayable):
    interpretation: Interpretation
    smiles: str
    rules_only: bool
    confirmed: tuple[GroupCheck, ...]
    missing: tuple[GroupCheck, ...]
    undecided: tuple[GroupCheck, ...]
    """These three share out the structure's groups."""
    unexpected: tuple[GroupCheck, ...]
    """Groups that are seen, and that the structure lacks."""
    assignments: tuple[StructureAssignment, ...]
    """The principal bands, by falling wavenumber."""
    thresholds: Thresholds
    notes: tuple[str, ...] = ()

    @property
    def unexplained(self) -> list[Peak]:
        """Strong bands that no vibration of the structure accounts for."""
        return [assignment.peak for assignment in self.assignments if assignment.unexplained]

    @property
    def objections(self) -> list[GroupCheck]:
        """The groups that raise doubt, the gravest first."""
        against = (check for check in (*self.missing, *self.unexpected) if check.mismatch > self.thresholds.doubt)
        return sorted(against, key=lambda check: -check.mismatch)

    @property
    def agreement(self) -> Agreement:
        if any(check.mismatch > self.thresholds.reject for check in self.objections):
            return Agreement.INCONSISTENT
        if self.objections or self.unexplained:
            return Agreement.DOUBTFUL
        return Agreement.CONSISTENT if self.confirmed else Agreement.CANNOT_TELL

    @property
    def band_list(self) -> str:
        """In journal form."""
        return format_band_list(replace(self.interpretation.table, peaks=tuple(a.peak for a in self.assignments)))


def verify(
    interpretation: Interpretation,
    smiles: str,
    beliefs: Mapping[str, Belief] | None = None,
    standard: Standard | None = None,
) -> Verification:
    """`beliefs` are the `groups` of an assessment of the same spectrum; without them the rules alone decide.

    The interpretation should not have been told the structure's formula, or it could not see an unexpected element.
    """
    standard = standard or load_standard()
    rules = interpretation.rules
    thresholds = standard.thresholds[ALL_METHODS if beliefs else RULES_ONLY]
    by_name = {check.name: check for check in check_groups(interpretation, smiles, beliefs, standard.prevalence)}
    checks = [by_name[f.name] for f in in_tree_order(rules) if f.name in by_name]
    expected = [check for check in checks if check.expected]
    unconfirmed = [check for check in expected if check.verdict != Verdict.PRESENT]
    return Verification(
        interpretation,
        smiles,
        not beliefs,
        tuple(check for check in expected if check.verdict == Verdict.PRESENT),
        tuple(check for check in unconfirmed if check.mismatch > thresholds.doubt),
        tuple(check for check in unconfirmed if check.mismatch <= thresholds.doubt),
        tuple(check for check in checks if not check.expected),
        assign(interpretation, smiles, {check.name: check.value for check in expected}),
        thresholds,
    )
