"""Which rules and methods to use, in a form that can be sent to another process."""

import uuid
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from expertir.concise.loader import load_rules
from expertir.concise.rulebase import RuleBase
from expertir.errors import UsageError
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.interpretation import Interpretation

if TYPE_CHECKING:
    from expertir.assessment.assessor import Assessor
    from expertir.assessment.results import Assessment

Paths = Iterable[str | Path] | str | Path | None


def as_paths(paths: Paths) -> tuple[Path, ...]:
    return (Path(paths),) if isinstance(paths, str | Path) else tuple(map(Path, paths or ()))


@dataclass(frozen=True)
class Methods:
    """It holds only paths. Each process loads them once, and a new Methods reads the files anew."""

    rule_paths: tuple[Path, ...]
    libraries: tuple[Path, ...]
    rules_only: bool
    token: uuid.UUID = field(default_factory=uuid.uuid4, repr=False)

    @classmethod
    def of(cls, rules: Paths = None, libraries: Paths = None, rules_only: bool = False) -> "Methods":
        """Loads everything, so that a fault in the rules or a library is raised here and not for each spectrum."""
        methods = cls(as_paths(rules), as_paths(libraries), rules_only)
        if rules_only and methods.libraries:
            raise UsageError("--library has no vote with --rules-only; give one or the other")
        _loaded(methods)
        return methods

    @property
    def rules(self) -> RuleBase:
        return _loaded(self)[0]

    def answer(self, consultation: Consultation) -> "Interpretation | Assessment":
        assessor = _loaded(self)[1]
        return assessor.review(consultation) if assessor else consultation.result


@lru_cache(maxsize=4)
def _loaded(methods: Methods) -> "tuple[RuleBase, Assessor | None]":
    rules = load_rules(methods.rule_paths)
    if methods.rules_only:
        return rules, None
    from expertir.assessment.assessor import Assessor

    if not methods.libraries:
        return rules, Assessor(rules)
    from expertir.library.opening import open_libraries

    return rules, Assessor(rules, open_libraries(methods.libraries))
