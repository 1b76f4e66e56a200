"""A candidate's groups against the probabilities that the interpretation gave them.

A group's evidence is the log of how much likelier the spectrum has made the candidate's claim, that it has the group or
lacks it. A subgroup is judged only among compounds that have its parent, so that no band counts twice.
"""

import math
from collections.abc import Mapping
from functools import lru_cache

from expertir.chemistry.structure import contains
from expertir.concise.rulebase import RuleBase

_RAREST = 0.002
_SUREST = 0.99
_DOUBT = 0.05  # under a parent less likely than this, a subgroup's probability says little


@lru_cache(maxsize=8192)
def claims_of(smiles: str, rules: RuleBase) -> dict[str, bool]:
    """Return, by name, whether a structure has each group whose parent it has."""
    claims: dict[str, bool] = {}
    waiting = [group for group in rules.children(None) if not group.material]
    for group in waiting:
        claims[group.name] = contains(smiles, group.smarts)
        if claims[group.name]:
            waiting.extend(rules.children(group.name))
    return claims


def groups_of(smiles: str, rules: RuleBase) -> list[str]:
    """Return the names of a structure's groups, parents first."""
    return [name for name, has in claims_of(smiles, rules).items() if has]


class GroupEvidence:
    """`probabilities` are by name. `usual` gives, by SMARTS, the share of known compounds that have a group."""

    def __init__(self, probabilities: Mapping[str, float], rules: RuleBase, usual: Mapping[str, float]) -> None:
        self._rules = rules
        self._evidence: dict[str, tuple[float, float]] = {}
        shares = {name: max(usual.get(group.smarts, 0), _RAREST) for name, group in rules.functionalities.items()}
        for name, group in rules.functionalities.items():
            before, after = shares[name], probabilities.get(name, shares[name])
            if group.parent:
                before /= shares[group.parent]
                after = (after + _DOUBT * before) / (probabilities.get(group.parent, 0) + _DOUBT)
            before, after = (min(max(value, _RAREST), _SUREST) for value in (before, after))
            self._evidence[name] = math.log((1 - after) / (1 - before)), math.log(after / before)

    def of(self, smiles: str) -> dict[str, float]:
        """Return the evidence from each of a structure's claims, by the name of the group."""
        return {name: self._evidence[name][has] for name, has in claims_of(smiles, self._rules).items()}
