"""Named bands from the correlation tables, with windows by sample state."""

from collections.abc import Mapping
from dataclasses import dataclass

from expertir.errors import InputError, did_you_mean
from expertir.files.documents import check_header, parse_yaml, reading_fields
from expertir.spectra.measurement import Window
from expertir.spectra.sample import State

VERSION = 1
CONDENSED = "condensed"
STATE_WORDS = (*(state.value for state in State), CONDENSED)
STRENGTHS = ("weak", "medium", "strong", "variable")

_FIELDS = ("group", "strength", "note", *STATE_WORDS)


@dataclass(frozen=True, slots=True)
class Band:
    name: str
    group: str
    """The functionality that it belongs to."""
    strength: str
    note: str
    windows: tuple[tuple[str, Window], ...]

    def window(self, state: State) -> Window:
        """The state's own window, or else the condensed-phase one, or else the first given."""
        windows = dict(self.windows)
        return windows.get(state) or windows.get(CONDENSED) or self.windows[0][1]

    def occurs_in(self, state: State) -> bool:
        return any(in_state(word, state) for word, _ in self.windows)


def in_state(word: str, state: str) -> bool:
    """CONDENSED is every state but vapour, so a sample of unknown state is taken to be condensed."""
    return word == state or (word == CONDENSED and state != State.VAPOR)


def parse_bands(text: str, file: str) -> dict[str, Band]:
    document = check_header(parse_yaml(text, file), "bands", VERSION, file)
    with reading_fields(file):
        entries = document["bands"].items()
    return {str(name): _band(str(name), entry, f'{file}: band "{name}"') for name, entry in entries}


def _band(name: str, entry: Mapping[str, object], where: str) -> Band:
    with reading_fields(where):
        if unknown := [str(key) for key in entry if key not in _FIELDS]:
            raise InputError(f"{where}: '{unknown[0]}' is not a field or a state{did_you_mean(unknown[0], _FIELDS)}")
        windows = tuple((key, _window(value, f"{where}, {key}")) for key, value in entry.items() if key in STATE_WORDS)
        band = Band(
            name, str(entry["group"]), str(entry.get("strength", "variable")), str(entry.get("note", "")), windows
        )
    if not windows:
        raise InputError(f"{where}: no window; add one such as 'condensed: [1730, 1750]'")
    if band.strength not in STRENGTHS:
        raise InputError(f"{where}: strength '{band.strength}' is not one of {', '.join(STRENGTHS)}")
    return band


def _window(value: object, where: str) -> Window:
    if not (isinstance(value, list) and len(value) == 2 and all(type(edge) in (int, float) for edge in value)):
        raise InputError(f"{where}: write the window as two numbers, such as [1730, 1750]")
    if fault := window_fault(*value):
        raise InputError(f"{where}: {fault}")
    return float(value[0]), float(value[1])


def window_fault(low: float, high: float) -> str | None:
    if low > high:
        return f"window {low:g}-{high:g} runs backwards; write {high:g}-{low:g}"
    if not 400 <= low <= high <= 4000:
        return f"window {low:g}-{high:g} is not within 400-4000 cm⁻¹"
    return f"window {low:g}-{high:g} has no width" if low == high else None
