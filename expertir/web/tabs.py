"""The open browser tabs, each under an id that only its page knows."""

import secrets
from collections import OrderedDict
from dataclasses import dataclass, field
from threading import Lock

from expertir import limits
from expertir.web.progress import Progress
from expertir.web.state import Tab


@dataclass
class Seat:
    tab: Tab
    id: str = field(default_factory=lambda: secrets.token_hex(16))
    progress: Progress = field(default_factory=Progress)
    lock: Lock = field(default_factory=Lock)


class Tabs:
    """Past the limit, the tab left alone for longest is forgotten."""

    def __init__(self) -> None:
        self._seats: OrderedDict[str, Seat] = OrderedDict()
        self._lock = Lock()

    def find(self, tab_id: str) -> Seat | None:
        with self._lock:
            if tab_id in self._seats:
                self._seats.move_to_end(tab_id)
            return self._seats.get(tab_id)

    def add(self, tab: Tab) -> Seat:
        seat = Seat(tab)
        with self._lock:
            self._seats[seat.id] = seat
            while len(self._seats) > limits.BROWSER_TABS:
                self._seats.popitem(last=False)
        return seat
