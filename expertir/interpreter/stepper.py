"""Walks through a consultation one query at a time, as PAIRS's interactive mode did."""

from dataclasses import dataclass

from expertir.interpreter.consultation import Consultation
from expertir.interpreter.interpretation import Conclusion
from expertir.interpreter.trace import Asked, Event


@dataclass(frozen=True)
class Pause:
    group: Conclusion
    asked: Asked
    before: tuple[Event, ...]
    """The actions between the last pause in this group and this one."""


class Stepper:
    """Pauses at each query of the named functionalities that the user has not yet passed."""

    def __init__(self, consultation: Consultation, names: list[str]) -> None:
        self.consultation = consultation
        self._trees = list(dict.fromkeys(consultation.result.conclusions[name].tree for name in names))
        self._passed: frozenset[str] = frozenset()
        self._earlier: list[tuple[Consultation, frozenset[str]]] = []

    @property
    def pause(self) -> Pause | None:
        for group in (self.consultation.result.conclusions[name] for name in self._trees):
            before: list[Event] = []
            for event in group.trace:
                if not isinstance(event, Asked):
                    before.append(event)
                elif event.query.id in self._passed:
                    before = []
                else:
                    return Pause(group, event, tuple(before))
        return None

    def advance(self, consultation: Consultation | None = None, passing: tuple[str, ...] = ()) -> None:
        """Takes a changed consultation, passes the queries with these ids, or both. `back` undoes it."""
        self._earlier.append((self.consultation, self._passed))
        self.consultation = consultation or self.consultation
        self._passed |= set(passing)

    def back(self) -> bool:
        if not self._earlier:
            return False
        self.consultation, self._passed = self._earlier.pop()
        return True
