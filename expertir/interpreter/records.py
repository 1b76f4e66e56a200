"""Each functionality's measured record, and the verdict that follows from it."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cache

from expertir.concise.bands import CONDENSED
from expertir.concise.rulebase import RuleBase
from expertir.files.documents import read_json
from expertir.resources import data_folder
from expertir.spectra.sample import State

VERSION = 1
RECORDS_FILE = data_folder("knowledgebase") / "rule_records.json"


class Verdict(StrEnum):
    PRESENT = "present"
    UNCERTAIN = "uncertain"
    ABSENT = "absent"


@dataclass(frozen=True, slots=True)
class RuleRecord:
    """How a rule did in one phase on compounds it was not fitted to. With too few examples it has no figures."""

    examples: int = 0
    precision: float | None = None
    recall: float | None = None
    """Both at an expectation value of 0.5 or more."""
    present_from: float = 0.75
    """Over 0.99 where the rule is never right often enough to say 'present'."""
    absent_below: float = 0.25
    queries: tuple[tuple[str, tuple[float, float]], ...] = ()
    """By query name: the share of yes among the spectra that reached it, with the group and without."""
    out_of_date: bool = False
    """The rule, or one that it rests on, has been edited since it was measured."""

    @property
    def measured(self) -> bool:
        return self.recall is not None

    def verdict(self, value: float, ceiling: float) -> Verdict:
        """`ceiling` is what the value might have been if every query could have been answered."""
        if value >= self.present_from:
            return Verdict.PRESENT
        return Verdict.ABSENT if value < self.absent_below and ceiling < 0.5 else Verdict.UNCERTAIN

    def __str__(self) -> str:
        if not self.measured:
            return "out of date" if self.out_of_date else "unmeasured"
        right = "never raised" if self.precision is None else f"right {self.precision:.0%}"
        return f"{right}, finds {self.recall:.0%} of {self.examples}"


_UNMEASURED = RuleRecord()
_OUT_OF_DATE = RuleRecord(out_of_date=True)


def phase_of(state: State) -> str:
    return State.VAPOR.value if state == State.VAPOR else CONDENSED


def record_of(name: str, rules: RuleBase, state: State) -> RuleRecord:
    """Return the rule's record in this phase. That of an edited rule, or of one built on it, is out of date."""
    fingerprint, record = _records().get((name, phase_of(state)), ("", _UNMEASURED))
    return _OUT_OF_DATE if fingerprint and fingerprint != rules.fingerprints[name] else record


def query_record_of(query_id: str, rules: RuleBase, state: State) -> str:
    """Return in words how often a query said yes, with its group and without, on held-out compounds that reached it."""
    name = query_id.partition(".")[0]
    record = record_of(name, rules, state)
    shares = dict(record.queries).get(query_id.partition(".")[2])
    if not shares:
        return "out of date" if record.out_of_date else "unmeasured"
    return "yes in {:.0%} of spectra with the group, and in {:.0%} of those without".format(*shares)


def examples_of(name: str, state: State) -> int:
    """Return how many held-out spectra have the group, whatever has become of its rule."""
    return _records().get((name, phase_of(state)), ("", _UNMEASURED))[1].examples


@cache
def _records() -> dict[tuple[str, str], tuple[str, RuleRecord]]:
    return {
        (name, phase): (
            entry["fingerprint"],
            RuleRecord(**figures | {"queries": tuple(figures.get("queries", {}).items())}),
        )
        for name, entry in read_json(RECORDS_FILE, "rule-records", VERSION)["functionalities"].items()
        for phase, figures in entry["phases"].items()
    }
