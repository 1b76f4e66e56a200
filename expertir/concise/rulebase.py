"""A checked set of functionalities, in the order in which they run."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from expertir.concise import syntax
from expertir.concise.bands import CONDENSED, Band, BandRange
from expertir.concise.syntax import Action, Block, Example, Functionality, ValueTest, Window, tests_of, windows_of
from expertir.errors import UsageError, did_you_mean
from expertir.spectra import measurement
from expertir.spectra.sample import State


@dataclass(frozen=True, eq=False)
class RuleBase:
    functionalities: Mapping[str, Functionality]
    """By name; each comes after its parent and after all whose values it reads."""
    bands: Mapping[str, Band]
    examples: tuple[Example, ...]
    fingerprints: Mapping[str, str]
    """By name: a digest that changes whenever that functionality's value could."""

    def __repr__(self) -> str:
        return f"<RuleBase {self.version}: {len(self.functionalities)} rules>"

    @cached_property
    def version(self) -> str:
        """A short digest of all the rules' logic."""
        return _digest(sorted(self.fingerprints.values()))

    @cached_property
    def needs(self) -> dict[str, list[str]]:
        """By name: its parent, and the functionalities whose values it reads."""
        return {name: dependencies(f, self.functionalities) for name, f in self.functionalities.items()}

    @cached_property
    def groups(self) -> dict[str, Functionality]:
        """The functionalities that are no materials, in running order. Each has a SMARTS."""
        return {name: one for name, one in self.functionalities.items() if not one.material}

    def find(self, name: str) -> Functionality:
        """The functionality that a user means, by its name or its title, in whatever case they typed it."""
        wanted = name.strip().upper().replace(" ", "-")
        every = self.functionalities.values()
        named = (f for f in every if f.name.upper() == wanted)
        titled = (f for f in every if f.title.upper().replace(" ", "-") == wanted)
        if found := self.functionalities.get(name) or next(named, None) or next(titled, None):
            return found
        advice = did_you_mean(name, self.functionalities) or "; `expertir rules list` shows them all"
        raise UsageError(f"there is no functionality {name}{advice}")

    def children(self, name: str | None) -> list[Functionality]:
        return self._children.get(name, [])

    def ancestors(self, name: str) -> list[str]:
        """Its parent first."""
        parent = self.functionalities[name].parent
        return [parent, *self.ancestors(parent)] if parent else []

    def needed_for(self, names: Iterable[str]) -> list[str]:
        """These functionalities and all that they depend on, in running order."""
        needed = set(names)
        for name in reversed(list(self.functionalities)):
            if name in needed:
                needed.update(self.needs[name])
        return [name for name in self.functionalities if name in needed]

    def limits(self, window: Window, state: State) -> measurement.Window:
        return window.limits or self.bands[window.name].window(state)

    def range_of(self, window: Window, state: State) -> BandRange | None:
        """Return the graded window in this state, or None for a band that does not occur in it."""
        return BandRange.around(window.limits, window.fade) if window.limits else self.ranges[state][window.name]

    @cached_property
    def ranges(self) -> dict[State, dict[str, BandRange | None]]:
        """By state and name: each band's window, or None where it does not occur."""
        return {state: {name: band.range(state) for name, band in self.bands.items()} for state in State}

    def applies(self, query: syntax.Query, state: State) -> bool:
        """Return False for a query about bands of which none occurs in this state. It is not asked there."""
        windows = [window for test in tests_of(query.condition) for window in windows_of(test)]
        return not windows or any(self.range_of(window, state) for window in windows)

    def band_of(self, window: Window, functionality: Functionality) -> Band:
        """Return the band that a rule assigns: the named one, or one made from a labelled window.

        The latter is of the same envelope as the named bands whose vibration ends in the same two words.
        """
        if window.limits is None:
            return self.bands[window.name]
        ranges = ((CONDENSED, BandRange.around(window.limits, window.fade)),)
        name, envelope = window.name, self._envelopes.get(_kind(window.name), window.name)
        return Band(name, functionality.name, "variable", "", ranges, name, functionality.smarts, envelope)

    @cached_property
    def _envelopes(self) -> dict[str, str]:
        shared = (band for band in self.bands.values() if band.envelope != band.name)
        counts = Counter((_kind(band.vibration), band.envelope) for band in shared)
        return dict(pair for pair, _ in reversed(counts.most_common()))

    @cached_property
    def rivals(self) -> dict[str, frozenset[str]]:
        """By name: those that compete with it for peaks. They are of its kind, and neither above nor below it."""
        kin = {name: {name, *self.ancestors(name)} for name in self.functionalities}
        for name in self.functionalities:
            for above in self.ancestors(name):
                kin[above].add(name)
        every = self.functionalities.values()
        kinds = {kind: frozenset(f.name for f in every if f.material == kind) for kind in (False, True)}
        return {f.name: kinds[f.material] - kin[f.name] for f in every}

    @cached_property
    def _children(self) -> dict[str | None, list[Functionality]]:
        children: dict[str | None, list[Functionality]] = {}
        for functionality in sorted(self.functionalities.values(), key=lambda f: (f.place.file, f.place.line)):
            children.setdefault(functionality.parent, []).append(functionality)
        return children


def _kind(vibration: str) -> str:
    """Return 'O-H stretch' for 'bonded O-H stretch'."""
    return " ".join(vibration.split()[-2:])


def values_read(functionality: Functionality) -> Iterator[tuple[str, ValueTest | Action]]:
    for query in functionality.queries:
        yield from ((test.name, test) for test in tests_of(query.condition) if isinstance(test, ValueTest))
    yield from ((action.source, action) for action in functionality.actions if action.source)


def references(functionality: Functionality) -> list[syntax.QueryReference]:
    """Return its mentions of the peaks that queries found."""
    tests = (test for query in functionality.queries for test in tests_of(query.condition))
    return [reference for test in tests if (reference := syntax.reference_of(test))]


def owns(functionality: Functionality, other: Functionality) -> bool:
    """A tree sets its own value, and those of its subfunctionalities that have no tree of their own."""
    return other.name == functionality.name or (other.parent == functionality.name and not other.body)


def dependencies(functionality: Functionality, known: Mapping[str, Functionality]) -> list[str]:
    names = [functionality.parent, *(name for name, _ in values_read(functionality))]
    names += [reference.group for reference in references(functionality)]
    needed = [name for name in dict.fromkeys(names) if name and name in known and not owns(functionality, known[name])]
    return [functionality.name] if functionality.parent == functionality.name else needed


def fingerprint_all(ordered: Mapping[str, Functionality], bands: Mapping[str, Band]) -> dict[str, str]:
    """Return a digest of each rule and of those that it depends on. Comments, titles and layout do not count."""
    prints: dict[str, str] = {}
    for name, functionality in ordered.items():
        needs = [" OR ".join(map(str, need)) for need in functionality.requires]
        earlier = [prints[other] for other in dependencies(functionality, ordered)]
        prints[name] = _digest([name, functionality.smarts, *needs, *_logic(functionality.body, bands), *earlier])
    return prints


def _logic(block: Block, bands: Mapping[str, Band]) -> Iterator[str]:
    for statement in block:
        if not isinstance(statement, syntax.Query):
            yield str(statement)
            continue
        text = str(statement.condition)
        for window in (window for test in tests_of(statement.condition) for window in windows_of(test)):
            band = None if window.limits else bands[window.name]
            meant = (band.ranges, band.envelope) if band else (window.limits, window.fade)
            text = text.replace(str(window), str(meant), 1)
        yield f"{text} {statement.assigns}"
        for branch in statement.branches:
            yield from (*_logic(branch, bands), "END")


def _digest(parts: Iterable[str]) -> str:
    return hashlib.sha256("\n".join(parts).encode()).hexdigest()[:12]
