"""What each pane of Consult shows, and what it puts on the plot."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from expertir.assessment.results import Assessment
from expertir.concise.syntax import Block, Query
from expertir.errors import InputError, UsageError
from expertir.identification.isomer_match import MatchedVerification, verify_with_match
from expertir.identification.prediction import predicted_spectrum
from expertir.interpreter.band_table import principal
from expertir.interpreter.explanation import explain
from expertir.interpreter.ledger import LineSource
from expertir.interpreter.trace import Asked
from expertir.reports.group_tree import GroupRow, assignments, key_bands
from expertir.reports.text import verification as verification_text
from expertir.reports.text.identification import identification_summary, isomer_sentence
from expertir.reports.text.why import explained_ledger
from expertir.spectra.peaks import Measurement, Peak, Width
from expertir.verification.band_lookup import look_up, uses_of
from expertir.web import plots, windows
from expertir.web.state import Consulting, Values
from expertir.web.views import sketcher
from expertir.web.views.opening import example_names


class Pane(NamedTuple):
    values: Values
    labels: Mapping[Peak, str]
    shades: Sequence[plots.Json] = ()
    curves: Sequence[Measurement] = ()


def pane_of(state: Consulting, result: Assessment, untouched: Assessment, chosen: GroupRow) -> Pane:
    """Return the pane that is open. Every label comes from the band table as it stands after the user's changes."""
    match state.pane:
        case "peaks":
            return _bands(state, result)
        case "structure":
            return _structure(state, result)
        case "identify":
            return _candidates(state, result)
        case "tools":
            return Pane({"examples": example_names()}, assignments(result))
        case "changes":
            return Pane({}, assignments(result))
    return _reasons(state, result, untouched, chosen)


def _reasons(state: Consulting, result: Assessment, untouched: Assessment, chosen: GroupRow) -> Pane:
    conclusion, interpretation = chosen.conclusion, result.interpretation
    values: Values = {"answers": {asked.query.id: asked for asked in conclusion.asked}}
    if state.pane == "trace":
        values["depths"] = dict(_depths(interpretation.rules.functionalities[conclusion.tree].body))
    else:
        reasons, later = (
            _reasons_of_other_methods(untouched, chosen.name),
            chosen.assessed.corrections if chosen.assessed else (),
        )
        corrections = (replace(line, reason=reasons.get(line.source, line.reason)) for line in later)
        values["ledger"] = [*explained_ledger(interpretation, chosen.name), *corrections]
        values["why"] = explain(interpretation, chosen.name) if state.turning else None
    return Pane(values, key_bands(result, chosen.name), windows.shades(conclusion.asked))


@lru_cache(maxsize=32)
def _reasons_of_other_methods(untouched: Assessment, name: str) -> dict[LineSource, str]:
    """Return the reasons of a group's curve and library lines. Like those lines, they outlast the user's changes."""
    lines = explained_ledger(untouched, name)
    return {line.source: line.reason for line in lines if line.source in (LineSource.CURVE, LineSource.LIBRARY)}


def _depths(block: Block, depth: int = 0) -> Iterator[tuple[str, int]]:
    """Yield each query's id, and the number of queries that it lies within."""
    for query in (statement for statement in block if isinstance(statement, Query)):
        yield query.id, depth
        for branch in query.branches:
            yield from _depths(branch, depth + 1)


def _bands(state: Consulting, result: Assessment) -> Pane:
    """Return the band table, or what the chosen peak could be, with the bands of the likeliest groups first."""
    found, lookup = result.interpretation, None
    chosen = state.peak if state.peak in found.table.peaks else None
    if chosen:
        with suppress(UsageError):  # it lies outside the tables
            lookup = look_up(chosen.position, found.rules, found.table.sample.state)
    likelihood = {name: group.probability for name, group in {**result.groups, **result.materials}.items()}
    candidates = sorted(lookup.bands if lookup else (), key=lambda band: -round(likelihood.get(band.group, 0), 1))
    uses: dict[str, dict[str, Asked]] = {}
    for asked in uses_of(chosen, found) if chosen else ():
        uses.setdefault(asked.query.id.partition(".")[0], {})[asked.query.id] = asked
    main = principal(result.bands, found.table)
    values = {"peak": chosen, "lookup": lookup, "candidates": candidates, "uses": uses, "widths": Width}
    labels = {band.peak: band.vibration for band in main if band.vibration}
    return Pane(values | {"principal": main, "likelihood": likelihood}, labels)


def _candidates(state: Consulting, result: Assessment) -> Pane:
    if state.identifying is None:
        return Pane({"found": None}, assignments(result))
    found, curves = state.identifying.found, []
    candidate = found.candidates[state.identifying.chosen] if found.candidates else None
    if candidate:
        with suppress(InputError):  # it has no carbon
            curves.append(predicted_spectrum(candidate.compound, result.interpretation.table.sample.state))
    values = {"found": found, "candidate": candidate, "answer": identification_summary(found)}
    return Pane(values, assignments(result), curves=curves)


def _structure(state: Consulting, result: Assessment) -> Pane:
    if state.sketch:
        return Pane({"sketcher": sketcher.values(state.sketch)}, assignments(result))
    if not state.smiles:
        return Pane({"checked": None}, assignments(result))
    checked = verify_with_match(result, state.smiles)
    isomers = isomer_sentence(checked.match) if isinstance(checked, MatchedVerification) else ""
    values = {"checked": checked, "conclusion": verification_text.conclusion(checked), "isomers": isomers}
    return Pane(values, verification_text.plot_labels(checked))
