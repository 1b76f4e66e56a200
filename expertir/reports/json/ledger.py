"""A ledger as JSON."""

from collections.abc import Iterable
from typing import Any

from expertir.interpreter.ledger import LedgerLine


def ledger_json(ledger: Iterable[LedgerLine]) -> list[dict[str, Any]]:
    """Return an object for each line. `label` and `query` are left out where they are empty."""
    found = []
    for line in ledger:
        entry = {"source": line.source, "log_odds": round(line.log_odds, 3), "positions": list(line.positions)}
        if line.label:
            entry["label"] = line.label
        if line.query:
            entry["query"] = line.query
        found.append(entry)
    return found
