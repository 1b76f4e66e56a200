"""The browser tabs, each under an id that only its page knows."""

import secrets
from collections import OrderedDict
from dataclasses import dataclass, field
from threading import Lock

from expertir import limits
from expertir.web.bench import Bench
from expertir.web.libraries import Stamp
from expertir.web.progress import Progress
from expertir.web.state import Tab
from expertir.web.storage.tab_rows import load_tab


@dataclass
class Seat:
    tab: Tab
    id: str = field(default_factory=lambda: secrets.token_hex(16))
    progress: Progress = field(default_factory=Progress)
    lock: Lock = field(default_factory=Lock)
    stamps: dict[str, Stamp] = field(default_factory=dict)
    """By name: each library as this tab last saw it."""


class Tabs:
    """Those in memory. Past the limit, the one left alone for longest is held by the store alone."""

    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self._seats: OrderedDict[str, Seat] = OrderedDict()
        self._lock = Lock()

    @property
    def untouched(self) -> bool:
        """Whether no page has come since the server started."""
        return not self._seats

    def in_memory(self, tab_id: str) -> Seat | None:
        with self._lock:
            if tab_id in self._seats:
                self._seats.move_to_end(tab_id)
            return self._seats.get(tab_id)

    def find(self, tab_id: str) -> Seat | None:
        """Return the tab's seat, from the store if need be."""
        if seat := self.in_memory(tab_id):
            return seat
        tab = load_tab(self._bench, tab_id)
        return self.add(Seat(tab, tab_id)) if tab else None

    def add(self, seat: Seat) -> Seat:
        with self._lock:
            seat = self._seats.setdefault(seat.id, seat)
            while len(self._seats) > limits.BROWSER_TABS:
                self._seats.popitem(last=False)
        return seat
