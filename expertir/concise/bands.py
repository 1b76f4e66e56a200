"""Named bands from the correlation tables, with a graded window and a usual strength for each sample state."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from expertir.chemistry.structure import pattern
from expertir.errors import InputError, did_you_mean
from expertir.files.documents import check_header, parse_yaml, reading_fields
from expertir.spectra.measurement import Window
from expertir.spectra.sample import State

VERSION = 2
CONDENSED = "condensed"
STATE_WORDS = (*(state.value for state in State), CONDENSED)
STRENGTHS = {"weak": 0.3, "medium": 1.0, "strong": 3.0, "variable": 0.3}
"""For each usual strength, the intensity (of 10) from which a peak counts in full."""
NOISE_LEVEL = 0.15
"""The intensity (of 10) under which a peak may be noise."""
NOISE_ABSORPTION = 0.05
"""The mean absorption over a window under which it may be noise: that of one narrow peak at NOISE_LEVEL."""

_FIELDS = ("group", "strength", "note", "vibration", "smarts", "envelope", *STATE_WORDS)
_STATE_FIELDS = ("core", "edge", "strength", "intensity")
_LEAST_FADE_CM, _MOST_FADE_CM = 12.0, 30.0


@dataclass(frozen=True, slots=True)
class BandRange:
    """A graded window in cm⁻¹: a peak counts in full in the core, and not at all from `low` and `high` outwards."""

    low: float
    core_low: float
    core_high: float
    high: float
    strength: str
    intensity: float
    """The intensity (of 10) from which a peak counts in full."""

    @staticmethod
    @lru_cache(maxsize=8192)
    def around(core: Window, fade: float | None = None, strength: str = "variable") -> "BandRange":
        """Return the range with this core. With no `fade`, it fades over a quarter of its width: 12 to 30 cm⁻¹."""
        if fade is None:
            fade = min(max((core[1] - core[0]) / 4, _LEAST_FADE_CM), _MOST_FADE_CM)
        return BandRange(core[0] - fade, *core, core[1] + fade, strength, STRENGTHS[strength])

    @property
    def core(self) -> Window:
        return self.core_low, self.core_high

    def degree(self, position: float) -> float:
        """Return how far a peak at this wavenumber counts, from 0 to 1."""
        if position < self.core_low:
            return (position - self.low) / (self.core_low - self.low) if position > self.low else 0.0
        if position > self.core_high:
            return (self.high - position) / (self.high - self.core_high) if position < self.high else 0.0
        return 1.0


@dataclass(frozen=True, slots=True)
class Band:
    name: str
    group: str
    """The functionality that it belongs to."""
    strength: str
    note: str
    ranges: tuple[tuple[str, BandRange | None], ...]
    """By state word. None says that the band does not occur in that state."""
    vibration: str
    """What a band table calls it."""
    smarts: str
    """What a structure must hold to show it."""
    envelope: str
    """Bands of one envelope may lie under a single peak, and so share it."""

    def range(self, state: State) -> BandRange | None:
        """Return the state's own range, or else the condensed-phase one, or else the first given."""
        ranges = dict(self.ranges)
        return ranges[state] if state in ranges else ranges.get(CONDENSED, self.ranges[0][1])

    def window(self, state: State) -> Window:
        """Return the core in this state; where the band does not occur, the first that it has."""
        return (self.range(state) or next(found for _, found in self.ranges if found)).core

    @property
    def windows_text(self) -> str:
        """Its cores by state, as in 'condensed 1715-1755, vapor none'."""
        return ", ".join(
            f"{word} {'{:g}-{:g}'.format(*found.core) if found else 'none'}" for word, found in self.ranges
        )

    def occurs_in(self, state: State) -> bool:
        """Return whether the table gives a window for this state."""
        return any(in_state(word, state) for word, _ in self.ranges) and self.range(state) is not None


def in_state(word: str, state: str) -> bool:
    """Return whether a state word covers this state. CONDENSED is every state but vapour, unknown included."""
    return word == state or (word == CONDENSED and state != State.VAPOR)


@lru_cache(maxsize=64)
def parse_bands(text: str, file: str) -> Mapping[str, Band]:
    """Return the bands of a table, by name."""
    document = check_header(parse_yaml(text, file), "bands", VERSION, file)
    with reading_fields(file):
        entries = document["bands"].items()
    bands = {str(name): band_from(str(name), entry, f'{file}: band "{name}"') for name, entry in entries}
    for band in (band for band in bands.values() if band.smarts):
        try:
            pattern(band.smarts)
        except InputError as error:
            raise InputError(f'{file}: band "{band.name}": {error}') from None
    return bands


def band_from(name: str, entry: Mapping[str, object], where: str) -> Band:
    """Return the band that one entry of a table describes. `where` starts each error message."""
    with reading_fields(where):
        _refuse_unknown(entry, _FIELDS, "a field or a state", where)
        strength = _strength(entry.get("strength", "variable"), where)
        ranges = tuple((k, _range(value, strength, f"{where}, {k}")) for k, value in entry.items() if k in STATE_WORDS)
        note, smarts = (str(entry.get(key, "")) for key in ("note", "smarts"))
        vibration, envelope = (str(entry.get(key, name)) for key in ("vibration", "envelope"))
        band = Band(name, str(entry["group"]), strength, note, ranges, vibration, smarts, envelope)
    if not any(found for _, found in ranges):
        raise InputError(f"{where}: no window; add one such as 'condensed: [1730, 1750]'")
    return band


def _refuse_unknown(entry: Mapping[str, object], known: tuple[str, ...], what: str, where: str) -> None:
    if unknown := [str(key) for key in entry if key not in known]:
        raise InputError(f"{where}: '{unknown[0]}' is not {what}{did_you_mean(unknown[0], known)}")


def _strength(value: object, where: str) -> str:
    if str(value) not in STRENGTHS:
        raise InputError(f"{where}: strength '{value}' is not one of {', '.join(STRENGTHS)}")
    return str(value)


def _range(value: object, strength: str, where: str) -> BandRange | None:
    if value == "none":
        return None
    entry: dict[str, Any] = value if isinstance(value, dict) else {"core": value}
    _refuse_unknown(entry, _STATE_FIELDS, f"one of {', '.join(_STATE_FIELDS)}", where)
    found = BandRange.around(_window(entry.get("core"), where), None, _strength(entry.get("strength", strength), where))
    low, high = _window(entry["edge"], where) if "edge" in entry else (found.low, found.high)
    if low > found.core_low or high < found.core_high:
        raise InputError(f"{where}: the edge {low:g}-{high:g} must enclose the core")
    intensity = entry.get("intensity", found.intensity)
    if type(intensity) not in (int, float) or not NOISE_LEVEL <= intensity <= 10:
        raise InputError(f"{where}: intensity '{intensity}' is not a number from {NOISE_LEVEL:g} to 10")
    return replace(found, low=low, high=high, intensity=float(intensity))


def _window(value: object, where: str) -> Window:
    if not (isinstance(value, list) and len(value) == 2 and all(type(edge) in (int, float) for edge in value)):
        raise InputError(f"{where}: write the window as two numbers, such as [1730, 1750]")
    if fault := window_fault(*value):
        raise InputError(f"{where}: {fault}")
    return float(value[0]), float(value[1])


def window_fault(low: float, high: float) -> str | None:
    """Return what is wrong with a window in cm⁻¹, or None."""
    if low > high:
        return f"window {low:g}-{high:g} runs backwards; write {high:g}-{low:g}"
    if not 400 <= low <= high <= 4000:
        return f"window {low:g}-{high:g} is not within 400-4000 cm⁻¹"
    return f"window {low:g}-{high:g} has no width" if low == high else None
