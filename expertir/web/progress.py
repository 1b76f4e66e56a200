"""How far a tab's long work has come. The page asks for it while it waits, and can stop the work."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TypeVar

from expertir.errors import ExpertirError

Item = TypeVar("Item")


@dataclass
class Progress:
    label: str = ""
    done: int = 0
    total: int | None = None
    stopped: bool = False

    def track(
        self, items: Iterable[Item], total: int | None, label: str, if_stopped: str = "Stopped; nothing was changed."
    ) -> Iterator[Item]:
        """Yield the items and count them. Once the user has pressed Stop, raise an error with `if_stopped`."""
        self.label, self.done, self.total = label, 0, total
        for item in items:
            if self.stopped:
                raise ExpertirError(if_stopped)
            yield item
            self.done += 1
        self.label = ""
