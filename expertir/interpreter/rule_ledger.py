"""Turns a rule's trace into the lines of its ledger."""

from collections.abc import Iterable, Sequence

from expertir.concise.syntax import LOWEST, Functionality
from expertir.interpreter import wording
from expertir.interpreter.engine.assignment import Claim
from expertir.interpreter.engine.tally import finished
from expertir.interpreter.ledger import LedgerLine, LineSource, logit
from expertir.interpreter.trace import Acted, Adjusted, Adjustment, Answer, Asked, Event, RuledOut, Weighed

_SOURCES = {
    Adjustment.FORMULA: LineSource.FORMULA,
    Adjustment.USER: LineSource.USER,
    Adjustment.USER_SUBGROUP: LineSource.USER,
}


def rule_ledger(
    functionality: Functionality, trace: Sequence[Event], claims: Iterable[Claim]
) -> tuple[LedgerLine, ...]:
    """Return the prior, each query that weighed or missed a band, and each limit. They sum to the rule's log-odds.

    A tree starts from the lowest value, and each of its actions counts as the change in log-odds that it made.
    """
    amounts: dict[str | None, float] = {None: 0.0 if functionality.graded else logit(LOWEST)}
    for event in trace:
        if isinstance(event, Weighed) and event.group == functionality.name:
            change = event.after - event.before
        elif isinstance(event, Acted) and event.action.target == functionality.name:
            change = logit(finished(event.after)) - logit(finished(event.before))
        else:
            continue
        query = event.query.id if event.query else None
        amounts[query] = amounts.get(query, 0.0) + change
    vibrations = {(claim.query, claim.band.name): claim.band.vibration for claim in claims}
    lines = [LedgerLine(LineSource.PRIOR, amounts[None], "prior")]
    need = ""
    for event in trace:
        if isinstance(event, Asked):
            # A band that is not found may weigh nothing, and still be why the group is absent.
            telling = not functionality.graded or (event.query.assigns and len(lines) == 1)
            missed = telling and event.answer == Answer.NO
            unseen = event.answer == Answer.CANNOT_TELL and (event.query.assigns or not functionality.graded)
            if event.query.id in amounts or event.by_user or missed or unseen:
                lines.append(_query_line(event, amounts.get(event.query.id, 0.0), vibrations))
        elif isinstance(event, RuledOut):
            need = wording.step(event)
        elif isinstance(event, Adjusted) and event.name == functionality.name and event.reason != Adjustment.RANGE:
            label = need if event.reason == Adjustment.FORMULA else str(event.reason)
            lines.append(LedgerLine(_SOURCES.get(event.reason, LineSource.LIMIT), event.log_odds, label))
    return tuple(lines)


def _query_line(asked: Asked, log_odds: float, vibrations: dict[tuple[str, str], str]) -> LedgerLine:
    query = asked.query
    names = {band: vibration for (claimant, band), vibration in vibrations.items() if claimant == query.id}
    positions = dict.fromkeys(peak.position for finding in wording.decisive(asked) for peak in finding.peaks)
    source = LineSource.USER if asked.overruled else LineSource.QUERY
    return LedgerLine(source, log_odds, wording.statement(asked, names), tuple(positions), query.comment, query.id)
