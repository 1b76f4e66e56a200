"""What knowledgebase/teaching.yaml says: the groups offered, the words for them, and the levels."""

import re
from collections.abc import Iterable, Mapping
from functools import cache

from expertir.chemistry.structure import contains
from expertir.concise.rulebase import RuleBase
from expertir.errors import UsageError, did_you_mean
from expertir.files.documents import Document, read_yaml
from expertir.resources import data_folder

_MOST_WORDS = 8  # in the name of one group


@cache
def syllabus() -> Document:
    return read_yaml(data_folder("knowledgebase") / "teaching.yaml", "teaching", 1)


def group_label(name: str, title: str = "") -> str:
    """Return what a student calls the group: 'alkene' for OLEFIN, and its rule's title if it is not a usual choice."""
    return str(syllabus()["choices"].get(name, [title or name])[0])


def usual_choices() -> dict[str, str]:
    """Return the labels of the groups that are always offered, by name."""
    return {name: group_label(name) for name in syllabus()["choices"]}


def find_group(text: str, rules: RuleBase) -> str:
    """Return the name of the group that is typed as a textbook's word, or as a rule's name or title."""
    return _spellings(usual_choices()).get(_folded(text)) or rules.find(text).name


def parse_groups(text: str, choices: Mapping[str, str]) -> list[str]:
    """Return the choices that a reply names, by words or by number from 1. Raises UsageError for any other word."""
    known = _spellings(choices) | {str(number): name for number, name in enumerate(choices, start=1)}
    names = []
    for phrase in re.split(r"[,;]", text):
        words = _folded(phrase).split()
        while words:
            lengths = range(min(len(words), _MOST_WORDS), 0, -1)
            length = next((n for n in lengths if " ".join(words[:n]) in known), None)
            if length is None:
                raise UsageError(f"{words[0]} is not among the choices{did_you_mean(words[0], known)}")
            names.append(known[" ".join(words[:length])])
            words = words[length:]
    return list(dict.fromkeys(names))


def groups_in(smiles: str, names: Iterable[str], rules: RuleBase) -> list[str]:
    """Return those of the named groups that the structure has."""
    return [name for name in names if contains(smiles, rules.functionalities[name].smarts)]


def telling_groups(smiles: str, rules: RuleBase) -> frozenset[str]:
    """Return the usual choices that the structure has, less those that nearly every compound has."""
    return frozenset(groups_in(smiles, syllabus()["choices"], rules)) - set(syllabus()["commonplace"])


def _spellings(choices: Mapping[str, str]) -> dict[str, str]:
    words = {
        _folded(word): name
        for name, label in choices.items()
        for word in (name, label, *syllabus()["choices"].get(name, ()))
    }
    return {f"{word}s": name for word, name in words.items()} | words


def _folded(text: str) -> str:
    return " ".join(text.lower().replace("-", " ").split())
