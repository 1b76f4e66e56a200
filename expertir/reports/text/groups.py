"""An interpretation as lines of text and as a JSON object."""

from collections.abc import Collection

from expertir.assessment.results import Assessment, GroupAssessment, Votes
from expertir.classifiers.iris.panel import Decision
from expertir.interpreter.records import Verdict
from expertir.reports.group_tree import GroupRow, Result, group_tree, interpretation_of, key_bands, other_groups, shown
from expertir.reports.json.trace import Json, conclusion_json, subject_json
from expertir.reports.text.lines import Line, note_lines, table_lines, wrapped
from expertir.reports.text.peaks import title_line

_DISPUTES_SHOWN = 4
_NAMES_SHOWN = 14
_DECISIONS = {Decision.PRESENT: "yes", Decision.ABSENT: "no", Decision.NO_ANSWER: "?"}


def group_lines(result: Result, everything: bool = False) -> list[Line]:
    rows, assessed = group_tree(result, everything), isinstance(result, Assessment)
    lines = [title_line(interpretation_of(result).table), *note_lines(result.notes), Line()]
    if rows:
        numbers = ["probability", "rules", "network"] if assessed else ["expectation"]
        numbers += ["library"] * bool(isinstance(result, Assessment) and result.hits)
        headings = ["group", "verdict", *numbers, *["IRIS"] * assessed, "the rule's bands", "the rule's record"]
        table = table_lines(headings, [_cells(result, row, len(numbers)) for row in rows], range(2, 2 + len(numbers)))
        styles = ["bold", *(None if row.verdict == Verdict.PRESENT else "dim" for row in rows)]
        lines += [Line(line.text, style) for line, style in zip(table, styles, strict=True)]
    else:
        lines.append(Line("  No group is likely."))
    lines += [Line("  * rests on your changes")] * any(row.conclusion.rests_on_override for row in rows)
    others = {} if everything or (isinstance(result, Assessment) and result.strange) else other_groups(result)
    lines += [Line()] * bool(others)
    for heading, names in others.items():
        more = f" and {len(names) - _NAMES_SHOWN} more" * (len(names) > _NAMES_SHOWN)
        lines += wrapped(", ".join(names[:_NAMES_SHOWN]) + more, f"  {heading + ':':<13}")
    return lines + (_dispute_lines(result) if isinstance(result, Assessment) else [])


def vote_lines(group: GroupAssessment) -> list[Line]:
    votes = group.votes
    cast = [f"rules {votes.rules:.2f}"]
    cast += [f"network {shown(votes.network)}"] if votes.network is not None else []
    cast += [f"IRIS classifier {votes.classifier.decision}"] if votes.classifier else []
    cast += [f"library hits {votes.library:.0%}"] if votes.library is not None else []
    calibrated = "" if group.calibrated else " (not calibrated)"
    lines = [Line(f"{group.name}: probability {shown(group.probability)}{calibrated}, {group.verdict}", "bold")]
    lines += wrapped("; ".join([f"votes: {', '.join(cast)}", *group.causes]), "  ")
    disputed = "The rules and the network disagree. Below come the rules' reasons, which are not the network's."
    return lines + (wrapped(disputed, "  ", style="yellow") if group.disputed else [])


def result_json(result: Result, traced: Collection[str] = ()) -> Json:
    interpretation = interpretation_of(result)
    groups = {}
    for ranked in result.ranked:
        found = conclusion_json(interpretation.groups[ranked.name], ranked.name in traced)
        groups[ranked.name] = found | assessed_json(ranked) if isinstance(ranked, GroupAssessment) else found
    described = {"notes": result.notes, "rules_version": interpretation.rules.version}
    return subject_json(interpretation.table) | described | {"groups": groups}


def assessed_json(group: GroupAssessment) -> Json:
    votes = group.votes
    cast = {
        "network": votes.network,
        "classifier": votes.classifier and votes.classifier.decision,
        "library": votes.library,
    }
    found: Json = {"probability": group.probability, "verdict": group.verdict, "calibrated": group.calibrated}
    found["votes"] = {"rules": votes.rules} | {method: vote for method, vote in cast.items() if vote is not None}
    found |= {"causes": [cause.name.lower() for cause in group.causes]} if group.causes else {}
    return found | ({"disputed": True} if group.disputed else {})


def _cells(result: Result, row: GroupRow, numbers: int) -> list[str]:
    votes = row.assessed and row.assessed.votes
    values = [row.value, *((votes.rules, votes.network, votes.library) if votes else ())][:numbers]
    return [
        "  " * row.depth + row.name + "*" * row.conclusion.rests_on_override,
        row.verdict,
        *map(shown, values),
        *([_classifier_vote(votes)] if votes else []),
        " ".join(f"{peak.position:.0f}" for peak in key_bands(result, row.name)),
        str(row.conclusion.record),
    ]


def _classifier_vote(votes: Votes) -> str:
    return "-" if votes.classifier is None else _DECISIONS[votes.classifier.decision]


def _dispute_lines(assessment: Assessment) -> list[Line]:
    disputes = sorted(assessment.disputes, key=lambda group: -abs(group.votes.rules - (group.votes.network or 0)))
    if not disputes:
        return []
    said = [f"{g.name} ({g.votes.rules:.2f} against {shown(g.votes.network or 0)})" for g in disputes[:_DISPUTES_SHOWN]]
    more = f" and {len(disputes) - _DISPUTES_SHOWN} more" * (len(disputes) > _DISPUTES_SHOWN)
    text = f"The rules and the network disagree on {', '.join(said)}{more}."
    return [
        Line(),
        *wrapped(f"{text} For each side's reasons: expertir why FILE {disputes[0].name}", "  ", style="yellow"),
    ]
