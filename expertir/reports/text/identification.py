"""Ranked candidates, a comparison of two, and a predicted spectrum, as lines of text."""

from collections.abc import Sequence
from pathlib import Path

from expertir.chemistry.names import Compound
from expertir.chemistry.structure import formula_of
from expertir.errors import counted
from expertir.identification.constraints import GeneratorConstraints
from expertir.identification.isomer_match import IsomerMatch
from expertir.identification.prediction import Prediction
from expertir.identification.results import Identification
from expertir.identification.versus import TellingBand, Versus
from expertir.interpreter.ledger import LineSource, total
from expertir.interpreter.wording import span
from expertir.reports.text.ledger import ledger_lines
from expertir.reports.text.lines import Line, note_lines, table_lines, wrapped
from expertir.reports.text.peaks import title_line

PREDICTED_CAPTION = "PREDICTED from the structure, not measured. Bands below 1500 cm⁻¹ are often misplaced or blurred."

_PROBABLE_FROM, _POSSIBLE_FROM = 0.9, 0.5
_NONE_FROM = 0.75
_LEAD_FROM = 1.0  # in log-odds
_BROAD_FROM_CM = 150  # the model blurs every band, so a narrower one may be sharp
_LONGEST_NAME = 44
_STRENGTHS = ((8.0, "very strong"), (5.0, "strong"), (2.0, "medium"), (0.0, "weak"))
_PARTS = {
    LineSource.GROUP: "groups",
    LineSource.BAND: "bands",
    LineSource.CURVE: "whole curve",
    LineSource.LIBRARY: "library",
}


def identification_summary(result: Identification) -> str:
    """Return the answer in a sentence or two."""
    among = "your candidates" if result.own_candidates else "the catalogue"
    if not result.candidates:
        return f"Nothing in {among} fits what you gave ({result.narrowing})."
    first, none = result.candidates[0], _chance(result.none_of_these)
    named = f"{first.name} ({_chance(first.probability)})"
    if first.probability >= _PROBABLE_FROM:
        return f"It is probably {named}."
    if first.probability >= _POSSIBLE_FROM:
        return f"It may be {named}; a measured spectrum of that compound would settle it."
    if result.none_of_these >= _NONE_FROM:
        missing = f"missing from {among}"
        if result.considered > len(result.candidates):
            missing = f"further down the list, or {missing}"
        return f"It is probably none of these ({none}). It may be {missing}; or the sample is a mixture."
    return f"No candidate is convincing. The likeliest is {named}."


def identification_lines(result: Identification, ledgers: int = 1) -> list[Line]:
    """Return the answer, the candidates, and the ledgers of the first `ledgers` of them."""
    rows: list[Sequence[object]] = [
        (rank, _chance(one.probability), _short(one.compound.name), one.formula, one.compound.cas, one.smiles)
        for rank, one in enumerate(result.candidates, 1)
    ]
    lines = [*_opening(result), *wrapped(identification_summary(result), style="bold")]
    if rows:
        rows.append(("", _chance(result.none_of_these), "none of these", "", "", ""))
        lines += [Line(), *table_lines(("", "p", "name", "formula", "CAS", "SMILES"), rows, right=[0, 1])]
    for rank, one in enumerate(result.candidates[:ledgers], 1):
        heading = f"{rank}. {one.name}  {_chance(one.probability)} (log-odds {total(one.ledger):+z.1f})"
        lines += [Line(), Line(heading, "bold"), *ledger_lines(one.ledger, reasons=False)]
    return lines


def versus_summary(result: Versus) -> str:
    """Return which of the two the spectrum favours, or why it cannot say."""
    first, second = result.identification.candidates
    if result.cannot_tell:
        return f"Infrared cannot tell {first.name} from {second.name}: {result.cannot_tell}."
    if result.lead < _LEAD_FROM:
        summary = f"This spectrum does not decide between {first.name} and {second.name}."
    else:
        summary = f"The spectrum favours {first.name} over {second.name}, by {result.lead:.1f} in log-odds."
    if not result.bands:
        summary += " No single band tells them apart."
    if result.identification.none_of_these >= _NONE_FROM:
        summary += f" It is probably neither ({_chance(result.identification.none_of_these)})."
    return summary


def versus_lines(result: Versus) -> list[Line]:
    """Return the answer, the two ledgers summed side by side, and the bands that tell the two apart."""
    pair = result.identification.candidates
    rows: list[Sequence[object]] = [
        (part, *(f"{total(line for line in one.ledger if line.source == source):+z.1f}" for one in pair))
        for source, part in _PARTS.items()
        if any(line.source == source for one in pair for line in one.ledger)
    ]
    rows.append(("probability", *(_chance(one.probability) for one in pair)))
    lines = [*_opening(result.identification), *wrapped(versus_summary(result), style="bold"), Line()]
    lines += [Line(f"  {letter}: {one.compound}") for letter, one in zip("AB", pair, strict=True)]
    lines += [Line(), *table_lines(("", "A", "B"), rows, right=[1, 2])]
    if result.bands:
        headings = ("cm⁻¹", "A expects", "B expects", "measured", "favours", "vibration")
        lines += [Line(), *table_lines(headings, (_telling_row(band) for band in result.bands), right=[0, 1, 2, 3])]
        lines.append(Line("  Intensities run to 10. What A and B expect is predicted, not measured.", "dim"))
    return lines


def constraint_lines(constraints: GeneratorConstraints, folder: Path) -> list[Line]:
    """Return what was written for a structure generator."""
    lines = [Line(), Line(f"{folder}: constraints for {constraints.formula}", "bold")]
    for title, listed in (("good list", constraints.good), ("bad list", constraints.bad)):
        drawn = sum(bool(one.fragment) for one in listed)
        names = ", ".join(one.name for one in listed) or "empty"
        lines += wrapped(f"{names} ({drawn} of {len(listed)} as molfiles)", f"  {title + ':':<11}")
    return lines


def prediction_lines(result: Prediction) -> list[Line]:
    """Return the expected bands of a structure."""
    state = result.spectrum.sample.state
    title = f"{result.compound} ({formula_of(result.compound.smiles)}; state {state})"
    rows = []
    for band in result.bands:
        strength = next(word for least, word in _STRENGTHS if (band.peak.intensity or 0) >= least)
        shape = f"{strength}, broad" if (band.peak.fwhm or 0) >= _BROAD_FROM_CM else strength
        known = (band.candidates[0].name, span(band.candidates[0].window)) if band.candidates else ("-", "")
        rows.append((f"{band.peak.position:.0f}", shape, *known))
    lines = [Line(title, "bold", PREDICTED_CAPTION), *note_lines(result.notes), Line()]
    return lines + table_lines(("cm⁻¹", "strength", "assignment", "usual range"), rows, right=[0])


def isomer_sentence(match: IsomerMatch) -> str:
    """Return how a verified structure stands among its isomers."""
    opening = f"The whole curve's match is {match.match:z.2f}"
    if not match.rivals:
        return f"{opening}. The catalogue has no isomer to set beside it."
    best, among = match.rivals[0], f"the catalogue's {counted(match.isomers, 'other isomer')}"
    rival = f"{best.compound.name} ({best.compound.smiles})"
    if best.log_odds <= -_LEAD_FROM:
        return f"{opening}, the best beside {among}. Next is {rival}, {-best.log_odds:.1f} lower in log-odds."
    if best.log_odds < _LEAD_FROM:
        return f"{opening}. Of {among}, {rival} fits about as well."
    return f"{opening}. Of {among}, {rival} fits better, by {best.log_odds:.1f} in log-odds."


def preference_lines(matched: Sequence[tuple[Compound, IsomerMatch]]) -> list[Line]:
    """Return which of two or more verified structures the whole curve prefers."""
    (first, best), (second, next_best), *_ = sorted(matched, key=lambda pair: -pair[1].score)
    one, other, lead = first.name or first.smiles, second.name or second.smiles, best.score - next_best.score
    if lead < _LEAD_FROM:
        return [Line(), *wrapped(f"The whole curve does not decide between {one} and {other}.", style="bold")]
    return [Line(), *wrapped(f"The whole curve prefers {one} to {other}, by {lead:.1f} in log-odds.", style="bold")]


def _opening(result: Identification) -> list[Line]:
    what = counted(result.considered, "compound")
    source = f"{what} of yours" if result.own_candidates else f"{what} from the catalogue"
    given = f"; {result.narrowing}" if str(result.narrowing) else ""
    table = result.assessment.interpretation.table
    return [title_line(table), Line(f"  Ranked {source}{given}."), *note_lines(result.notes), Line()]


def _telling_row(band: TellingBand) -> Sequence[str]:
    unmeasured = "hidden" if band.favours is None else "listed"
    measured = unmeasured if band.measured is None else f"{band.measured:.1f}"
    favours = "-" if band.favours is None else "AB"[band.favours]
    return f"{band.position:.0f}", *(f"{height:.1f}" for height in band.predicted), measured, favours, band.vibration


def _chance(probability: float) -> str:
    return "<0.01" if probability < 0.005 else f"{min(probability, 0.99):.2f}"


def _short(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 3]}..."
