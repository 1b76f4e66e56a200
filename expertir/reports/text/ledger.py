"""A ledger as lines of text."""

from collections.abc import Sequence

from expertir.interpreter.ledger import LedgerLine
from expertir.reports.text.lines import Line, wrapped

_POSITIONS_SHOWN = 3


def ledger_lines(ledger: Sequence[LedgerLine], reasons: bool = True) -> list[Line]:
    """Return a row for each line: its log-odds, bands, label and id, with its reason below if `reasons`."""
    bands = [" ".join(f"{position:.0f}" for position in line.positions[:_POSITIONS_SHOWN]) for line in ledger]
    width = max(map(len, bands), default=0)
    lines = []
    for line, positions in zip(ledger, bands, strict=True):
        start = f"  {line.log_odds:+z5.1f}  {positions:<{width}}  "
        label = line.label or line.source
        lines += wrapped(f"{label}  [{line.query}]" if line.query else label, start)
        if reasons:
            lines += wrapped(line.reason, " " * 9, style="italic dim")
    return lines
