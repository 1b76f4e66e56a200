"""Which functionalities a user means: by name, by family, or those of their own files."""

from collections.abc import Iterable, Iterator
from pathlib import PurePath

from expertir.concise.loader import builtin_texts
from expertir.concise.rulebase import RuleBase
from expertir.concise.syntax import Functionality
from expertir.errors import UsageError, did_you_mean


def family_of(functionality: Functionality) -> str:
    """The name of its file, such as 'esters'."""
    return PurePath(functionality.place.file).stem


def in_tree_order(rules: RuleBase, parent: str | None = None) -> Iterator[Functionality]:
    """Each functionality, followed by its subfunctionalities."""
    for functionality in rules.children(parent):
        yield functionality
        yield from in_tree_order(rules, functionality.name)


def chosen(rules: RuleBase, words: Iterable[str], subgroups: bool = False) -> list[str]:
    """The names that `words` stand for, in tree order. A word is a functionality or a family; no word means all."""
    names = {name for word in words for name in _meant_by(word, rules)}
    if subgroups:
        names |= {below.name for name in names for below in in_tree_order(rules, name)}
    return [f.name for f in in_tree_order(rules) if f.name in names or not names]


def own_names(rules: RuleBase) -> list[str]:
    """The functionalities that come from a user's files."""
    builtin = builtin_texts()
    return [f.name for f in in_tree_order(rules) if f.place.file not in builtin]


def _meant_by(word: str, rules: RuleBase) -> list[str]:
    families: dict[str, list[str]] = {}
    for functionality in rules.functionalities.values():
        families.setdefault(family_of(functionality).casefold(), []).append(functionality.name)
    try:
        return [rules.find(word).name]
    except UsageError:
        if (family := word.casefold().removesuffix(".concise")) in families:
            return families[family]
    advice = did_you_mean(word, [*rules.functionalities, *families]) or "; `expertir rules list` shows them all"
    raise UsageError(f"there is no functionality or family {word}{advice}")
