"""Imports experta, and undoes what the import does to the rest of the program.

experta pins frozendict 1.2, which needs `collections.Mapping` (gone since Python 3.10), and it configures the root
logger. Import experta's names from here only.
"""

import collections
import collections.abc
import logging
from collections.abc import Callable
from typing import Any

_handlers = logging.root.handlers[:]
_lent = not hasattr(collections, "Mapping")
if _lent:
    collections.Mapping = collections.abc.Mapping  # type: ignore[attr-defined]
try:
    from experta import EXISTS, NOT, Fact, InitialFact, KnowledgeEngine, P, Rule
    from experta.abstract import Matcher, Strategy
    from experta.activation import Activation
    from experta.factlist import FactList
    from experta.matchers import ReteMatcher
    from experta.strategies import DepthStrategy
finally:
    if _lent:
        del collections.Mapping  # type: ignore[attr-defined]
    logging.root.handlers[:] = _handlers

# experta's watchers follow the root logger's level, and would fill a host program's log with every fact.
logging.getLogger("experta").setLevel(logging.ERROR)


def rule_of(name: str, patterns: list[Any], salience: int, fire: Callable[..., None]) -> Rule:
    """Return a rule that calls `fire` with the engine. Used as a decorator, Rule would inspect it, which is slow."""
    rule = Rule(*patterns, salience=salience)
    rule._wrapped, rule.__name__ = fire, name
    return rule


__all__ = [
    "EXISTS",
    "NOT",
    "Activation",
    "DepthStrategy",
    "Fact",
    "FactList",
    "InitialFact",
    "KnowledgeEngine",
    "Matcher",
    "P",
    "ReteMatcher",
    "Rule",
    "Strategy",
    "rule_of",
]
