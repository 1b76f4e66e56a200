"""The facts of the working memory. Patterns match a fact's fields; `value` is what a firing then reads."""

from collections.abc import Collection
from typing import Any

from expertir.interpreter.engine.experta_api import Fact, FactList
from expertir.interpreter.trace import Asked

Key = tuple[type["WorkingFact"], Any]
"""A fact's kind and its `name`. The working memory holds one fact at most under each key."""


class WorkingFact(Fact):
    __slots__ = ("key", "value")
    key: Key
    value: Any

    @classmethod
    def of(cls, name: Any, value: Any, **fields: Any) -> "WorkingFact":
        """Return a fact to declare. It skips experta's field-by-field copying, since every field is immutable."""
        fact = dict.__new__(cls)
        dict.update(fact, fields, name=name)
        fact.key, fact.value = (cls, name), value
        return fact

    __hash__ = object.__hash__  # experta's would hash every field at each use; a fact is declared only once


class KeyedFactList(FactList):
    """experta's fact list, less its search for duplicates and its schemas: keys already keep these facts unique."""

    def declare(self, fact: Fact) -> Fact:
        dict.__setitem__(fact, "__factid__", self.last_index)
        self[self.last_index] = fact
        self.last_index += 1
        self.added.append(fact)
        return fact

    def take_over(self, facts: Collection[Fact]) -> None:
        """Add the facts of an earlier run, under the numbers that they have."""
        for fact in facts:
            self[fact["__factid__"]] = fact
        self.added += facts
        self.last_index = max(self) + 1

    def retract(self, fact: Fact) -> None:
        self.removed.append(self.pop(fact["__factid__"]))


class SampleFact(WorkingFact):
    """The sample's state, its formula, and what of its spectrum could be seen."""


class PeakFact(WorkingFact):
    """One peak, with the field `position`."""


class ExclusionFact(WorkingFact):
    """A functionality that the formula rules out."""


class OverrideFact(WorkingFact):
    """The user's answer to a query, or value for a functionality."""


class FloorFact(WorkingFact):
    """The least value of a functionality, because the user has set one of its subgroups so."""


class FindingFact(WorkingFact):
    """A query's answer and its peaks. The fields `yes`, `unsure` and `no` say which branches count."""

    @classmethod
    def under(cls, key: Key, asked: Asked) -> "FindingFact":
        """Return the fact for this answer."""
        fact, degree, possible = dict.__new__(cls), asked.degree, asked.possible
        dict.update(fact, name=key[1], yes=degree > 0, unsure=possible > degree, no=possible < 1)
        fact.key, fact.value = key, asked
        return fact


class BeliefFact(WorkingFact):
    """The sum of a functionality's findings. The field `open` says that its subgroups are worth asking about."""


class AssignmentFact(WorkingFact):
    """The believed groups' claims to the peak at one position."""


class SettlementFact(WorkingFact):
    """That peaks have been assigned. It holds the expectation values by which they were."""


SAMPLE: Key = (SampleFact, "sample")
SETTLEMENT: Key = (SettlementFact, "settlement")
BRANCHES = ("yes", "unsure", "no")
