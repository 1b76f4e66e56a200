"""The facts of one run by their keys, and what the queries read from them."""

from bisect import bisect_left, bisect_right
from functools import cached_property
from typing import TYPE_CHECKING, Any

from expertir.concise.rulebase import RuleBase
from expertir.interpreter.engine.assignment import HeldClaim
from expertir.interpreter.engine.evidence import Evidence, SeenPeak
from expertir.interpreter.engine.facts import (
    SAMPLE,
    SETTLEMENT,
    AssignmentFact,
    BeliefFact,
    FindingFact,
    Key,
    PeakFact,
    WorkingFact,
)
from expertir.interpreter.trace import Asked
from expertir.spectra.measurement import Window

if TYPE_CHECKING:
    from expertir.interpreter.engine.tally import Tally


class Memory:
    def __init__(self, rules: RuleBase, held: dict[Key, WorkingFact]) -> None:
        self.rules = rules
        self.held = held

    def value(self, key: Key) -> Any:
        """Return the value of the fact under this key, or None."""
        fact = self.held.get(key)
        return None if fact is None else fact.value

    @cached_property
    def evidence(self) -> Evidence:
        return self.held[SAMPLE].value

    def peaks_in(self, windows: tuple[Window, ...]) -> list[SeenPeak]:
        """Return the values of the Peak facts within these windows, which must rise and not overlap."""
        positions, peaks = self._peaks
        found: list[SeenPeak] = []
        for low, high in windows:
            found += peaks[bisect_left(positions, low) : bisect_right(positions, high)]
        return found

    def has_peak_in(self, windows: tuple[Window, ...]) -> bool:
        positions = self._peaks[0]
        for low, high in windows:  # noqa: SIM110 (a generator takes twice as long, on the matcher's busiest path)
            if bisect_left(positions, low) != bisect_right(positions, high):
                return True
        return False

    def asked(self, query_id: str) -> Asked | None:
        fact = self.held.get((FindingFact, query_id))
        return None if fact is None else fact.value

    def belief(self, name: str) -> "Tally | None":
        fact = self.held.get((BeliefFact, name))
        return None if fact is None else fact.value

    def claims_to(self, position: float) -> tuple[HeldClaim, ...]:
        return self.value((AssignmentFact, position)) or ()

    def settled_value(self, name: str) -> float:
        """Return the expectation value with which a group claimed its peaks; 0 until peaks have been assigned."""
        return (self.value(SETTLEMENT) or {}).get(name, 0.0)

    @cached_property
    def _peaks(self) -> tuple[list[float], list[SeenPeak]]:
        """Peak facts change only before a run starts."""
        peaks = sorted((f.value for f in self.held.values() if type(f) is PeakFact), key=lambda seen: seen.position)
        return [seen.position for seen in peaks], peaks
