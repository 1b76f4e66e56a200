"""The engine's firings for one group, numbered, each with the facts that it cites."""

from expertir.concise.syntax import Query, walk
from expertir.interpreter import wording
from expertir.interpreter.engine.facts import (
    AssignmentFact,
    BeliefFact,
    FindingFact,
    OverrideFact,
    PeakFact,
    SampleFact,
    SettlementFact,
    WorkingFact,
)
from expertir.interpreter.engine.inference import Firing
from expertir.interpreter.engine.queries import QuerySite
from expertir.interpreter.interpretation import Interpretation, run_rules
from expertir.interpreter.trace import Answer, Asked
from expertir.reports.text.lines import Line, wrapped
from expertir.spectra.peaks import PeakTable

_FACTS_SHOWN = 12


def watch_lines(interpretation: Interpretation, name: str) -> list[Line]:
    """Run the rules again, and return the firings that bear on one functionality."""
    table, rules = interpretation.table, interpretation.rules
    watched = run_rules(table, rules, interpretation.overrides, watch=True)
    tree, lines = (
        watched.conclusions[name].tree,
        [Line(f"Firings for {name}, of {len(watched.firings)} in all", "bold")],
    )
    for firing in watched.firings:
        subject = firing.goal.subject
        if subject is None:
            own = [fact for fact in firing.declared if type(fact) is AssignmentFact and _claimed_by(name, fact)]
            lines += _firing_lines(firing, f"{len(firing.cited)} beliefs", own, table)
        elif (subject.functionality if isinstance(subject, QuerySite) else subject).name in (name, tree):
            cited = wording.listed(list(map(_fact, firing.cited)), _FACTS_SHOWN)
            lines += _firing_lines(firing, cited, list(firing.declared), table)
    asked = {one.query.id for one in watched.conclusions[name].asked}
    if idle := [
        one.id for one in walk(rules.functionalities[tree].body) if isinstance(one, Query) and one.id not in asked
    ]:
        lines += wrapped(", ".join(idle), "  Not reached: ")
    return lines


def _firing_lines(firing: Firing, cited: str, declared: list[WorkingFact], table: PeakTable) -> list[Line]:
    lines = [Line(f"  FIRE {firing.number:>3}  {firing.rule}{' (in review)' if firing.in_review else ''}")]
    lines += wrapped(cited, " " * 12 + "on   ", style="dim")
    for fact in declared:
        lines += wrapped(_fact(fact), " " * 12 + "==>  ", style="cyan")
        if isinstance(fact.value, Asked):
            failed = (one for one in fact.value.findings if one.answer != Answer.YES and fact.value.found != Answer.YES)
            for finding in failed:
                lines += wrapped(f"{wording.asks(finding)}: {wording.shortfall(finding, table)}", " " * 12 + "but  ")
    return lines


def _claimed_by(name: str, fact: WorkingFact) -> bool:
    return any(held.claim.group == name for held in fact.value)


def _fact(fact: WorkingFact) -> str:
    """Return a fact with its number, as in 'f-12 Peak 1728 (10, average)'."""
    name, value = fact["name"], fact.value
    if type(fact) is PeakFact:
        text = str(value.peak)
    elif type(fact) is FindingFact:
        text = f"{name} {value.answer} {value.degree:.2f}" + (f" at {value.peak.position:.0f}" if value.peak else "")
    elif type(fact) is BeliefFact:
        text = f"{name} {value.expectation:.2f}"
    elif type(fact) is AssignmentFact:
        text = f"{name:.0f}: " + "; ".join(f"{held.claim.group} as {held.claim.band.name}" for held in value)
    elif type(fact) is SampleFact:
        text = str(value.state)
    else:
        text = "" if type(fact) is SettlementFact else f"{name} = {value}" if type(fact) is OverrideFact else name
    return f"f-{fact['__factid__']} {type(fact).__name__.removesuffix('Fact')} {text}".rstrip()
