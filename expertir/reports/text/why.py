"""The short answer about one group: each method's vote, the rules' reasons, and where the network looked."""

from expertir.assessment.results import Assessment
from expertir.assessment.votes import regions_behind
from expertir.interpreter.explanation import explain
from expertir.reports.group_tree import Result, interpretation_of, row_of
from expertir.reports.json.trace import Json, explanation_json, subject_json
from expertir.reports.text.groups import assessed_json, vote_lines
from expertir.reports.text.lines import Line, note_lines
from expertir.reports.text.network import library_lines, network_lines, regions_json
from expertir.reports.text.peaks import title_line
from expertir.reports.text.trace import explanation_lines


def why_lines(result: Result, name: str) -> list[Line]:
    interpretation, assessed = interpretation_of(result), row_of(result, name).assessed
    lines = [title_line(interpretation.table), *note_lines(result.notes), Line()]
    lines += [*vote_lines(assessed), Line()] if assessed else []
    lines += explanation_lines(explain(interpretation, name), interpretation.table)
    if isinstance(result, Assessment):
        lines += [Line(), *network_lines(result, name), *library_lines(result, name)]
    return lines


def why_json(result: Result, name: str) -> Json:
    interpretation, assessed = interpretation_of(result), row_of(result, name).assessed
    found = subject_json(interpretation.table) | {"notes": result.notes}
    found |= explanation_json(explain(interpretation, name), interpretation.table)
    if isinstance(result, Assessment):
        found["network_regions"] = regions_json(regions_behind(result, name))
    return found | (assessed_json(assessed) if assessed else {})
