"""Picks, appends, renames and removes classifiers in a list of them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from expertir.classifiers.iris.models import NAME_LENGTH, Classifier
from expertir.errors import UsageError, did_you_mean


def checked_name(name: str) -> str:
    if not 1 <= len(name.strip()) <= NAME_LENGTH or not name.isprintable():
        raise UsageError(f"'{name}' cannot name a classifier: IRIS files allow 1 to {NAME_LENGTH} characters")
    return name.strip()


def place_of(classifiers: Sequence[Classifier], wanted: str) -> int:
    """Return the index of the classifier with that name or, failing that, with that number, counted from 1."""
    places = [place for place, one in enumerate(classifiers) if one.name.casefold() == wanted.casefold()]
    if len(places) > 1:
        choices = " or ".join(f"{place + 1} ({classifiers[place].method.upper()})" for place in places)
        raise UsageError(f"{len(places)} classifiers are called {wanted}; give the number: {choices}")
    numbers = [str(number + 1) for number in range(len(classifiers))]
    if not places and wanted not in numbers:
        advice = did_you_mean(wanted, (one.name for one in classifiers)) or "; 'expertir classifiers list' shows them"
        raise UsageError(f"there is no classifier {wanted}{advice}")
    return places[0] if places else numbers.index(wanted)


def appended(classifiers: Sequence[Classifier], others: Iterable[Classifier]) -> list[Classifier]:
    """Return the classifiers followed by the others, without any that is there already, the same in every number."""
    return [*classifiers, *(other for other in dict.fromkeys(others) if other not in classifiers)]


def renamed(classifiers: Sequence[Classifier], wanted: str, name: str) -> list[Classifier]:
    changed = list(classifiers)
    place = place_of(classifiers, wanted)
    changed[place] = replace(changed[place], name=checked_name(name))
    return changed


def removed(classifiers: Sequence[Classifier], wanted: Iterable[str]) -> list[Classifier]:
    places = {place_of(classifiers, one) for one in wanted}
    if len(places) == len(classifiers):
        raise UsageError("that would leave no classifier; delete the file instead")
    return [one for place, one in enumerate(classifiers) if place not in places]
