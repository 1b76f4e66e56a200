"""Says in two or three sentences what a spectrum shows, in the words of correlation_tables/summary.yaml."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Protocol

from expertir.chemistry.formula import Formula
from expertir.files.documents import Document, read_yaml
from expertir.interpreter.band_table import AssignedBand
from expertir.interpreter.ledger import LedgerLine
from expertir.interpreter.records import Verdict
from expertir.resources import data_folder

_MOST_CLASSES = 4
_BANDS_A_GROUP = 3
_ANY_CLAIM = 1.0  # the log-odds that a band counts for, beyond its line in the ledger
_UNKNOWN_INTENSITY = 5.0
_LEAST_SHARE = 0.15
_PERHAPS_FROM = 0.5


class Judged(Protocol):
    """A group with its verdict, from the rules alone or from all methods."""

    @property
    def name(self) -> str: ...
    @property
    def probability(self) -> float: ...
    @property
    def verdict(self) -> Verdict: ...
    @property
    def ledger(self) -> tuple[LedgerLine, ...]: ...


def key_bands(group: Judged, bands: Sequence[AssignedBand], most: int = _BANDS_A_GROUP) -> list[AssignedBand]:
    """Return the group's own bands in the band table that are strongest and weigh most, by falling wavenumber."""
    own = [band for band in bands if group.name in band.groups]
    if len(own) < 2:
        return own
    gains = {position: line.log_odds for line in reversed(group.ledger) for position in line.positions}

    def weight(band: AssignedBand) -> float:
        gain = max(gains.get(band.peak.position, 0), 0) + _ANY_CLAIM
        return gain * math.sqrt(band.peak.intensity or _UNKNOWN_INTENSITY)

    weights = list(map(weight, own))
    best = sorted(range(len(own)), key=weights.__getitem__, reverse=True)[:most]
    return [own[number] for number in sorted(best) if weights[number] >= _LEAST_SHARE * weights[best[0]]]


def summarise(groups: Mapping[str, Judged], bands: Sequence[AssignedBand], formula: Formula | None) -> str:
    """Return the summary: the functional groups with their bands, the skeleton, and what is plainly not there."""
    table = _table()
    classes, skeleton = (list(_found(table[part], groups)) for part in ("classes", "skeleton"))
    said = {name for names, _ in classes for name in names}
    classes = [(names, phrase) for names, phrase in classes if said.isdisjoint(table["implied_by"].get(names[-1], ()))]
    sentences = []
    if classes:
        (names, phrase), *others = classes[:_MOST_CLASSES]
        at: dict[str, list[str]] = {}
        for band in _bands_of(names, groups, bands):
            at.setdefault(_short(band), []).append(f"{band.peak.position:.0f}")
        told = ", ".join(f"{vibration} at {listed(positions, 'and')}" for vibration, positions in at.items())
        sentences.append(f"{phrase}: {told}" if told else f"{phrase}, by the whole curve more than by any one band")
        if rest := [
            _with_positions(*one, groups, bands) for one in (*others, *skeleton[:2]) if one[1] != table["plain"]
        ]:
            sentences.append(f"it also shows {listed(rest, 'and')}")
    elif skeleton:
        parts = listed([_with_positions(*one, groups, bands) for one in skeleton[:3]], "and")
        sentences.append(f"it shows {parts}, and no other common group for certain")
    else:
        sentences.append("no common group shows for certain")
    if perhaps := list(_doubtful(table["classes"], groups))[:2]:
        sentences[-1] += f"; perhaps {listed(perhaps, 'or')}"
    absent = [word for word, names in table["absences"].items() if all(_is(Verdict.ABSENT, n, groups) for n in names)]
    last = [f"no {listed(absent, 'or')}"] if absent else []
    if formula and (unsaturation := formula.unsaturation) is not None:
        last.append(f"{formula} has {unsaturation:g} {'degree' if unsaturation == 1 else 'degrees'} of unsaturation")
    return " ".join(f"{text[0].upper()}{text[1:]}." for text in (*sentences, "; ".join(last)) if text)


@cache
def _table() -> Document:
    return read_yaml(data_folder("correlation_tables") / "summary.yaml", "summary", 1)


def _is(verdict: Verdict, name: str, groups: Mapping[str, Judged]) -> bool:
    return name in groups and groups[name].verdict == verdict


def _found(rows: list[dict[str, str]], groups: Mapping[str, Judged]) -> Iterator[tuple[list[str], str]]:
    """Yield for each row with a group present: the names of those present, and the first one's phrase."""
    for row in rows:
        if names := [name for name in row if _is(Verdict.PRESENT, name, groups)]:
            yield names, row[names[0]]


def _doubtful(rows: list[dict[str, str]], groups: Mapping[str, Judged]) -> Iterator[str]:
    for row in rows:
        *_, (name, phrase) = row.items()
        likely = _is(Verdict.UNCERTAIN, name, groups) and groups[name].probability >= _PERHAPS_FROM
        if likely and not any(
            _is(Verdict.PRESENT, other, groups) for other in (*row, *_table()["implied_by"].get(name, ()))
        ):
            yield phrase


def _bands_of(names: list[str], groups: Mapping[str, Judged], bands: Sequence[AssignedBand]) -> list[AssignedBand]:
    """Return the key bands of the broadest of these groups, then of the one named: one for each vibration."""
    found: dict[str | None, AssignedBand] = {}
    for name in (names[-1], names[0]):
        for band in sorted(key_bands(groups[name], bands), key=lambda band: -(band.peak.intensity or 0)):
            found.setdefault(band.vibration, band)
    return sorted(list(found.values())[:_BANDS_A_GROUP], key=lambda band: -band.peak.position)


def _with_positions(names: list[str], phrase: str, groups: Mapping[str, Judged], bands: Sequence[AssignedBand]) -> str:
    own = next((found for name in names if (found := key_bands(groups[name], bands, 2))), [])
    return f"{phrase} ({', '.join(f'{band.peak.position:.0f}' for band in own)})" if own else phrase


def _short(band: AssignedBand) -> str:
    """Return the vibration from its bond onwards: 'aromatic ester C=O stretch' gives 'C=O stretch'."""
    words = (band.vibration or "").split()
    bonds = (number for number, word in enumerate(words) if word[:1].isupper() or word[:1] in "=≡")
    start = next(bonds, 0)
    return " ".join(words if words[start:] in (["I"], ["II"], ["III"]) or "band" in words[start:] else words[start:])


def listed(items: list[str], word: str) -> str:
    """Return the items as in a sentence: 'a, b and c'."""
    return f" {word} ".join(filter(None, (", ".join(items[:-1]), *items[-1:])))
