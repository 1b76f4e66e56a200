"""An interpretation or an assessment as a JSON object, and the answer of `why` likewise."""

from collections.abc import Collection, Mapping

from expertir.assessment.curve_reasons import nearest_compounds, regions_behind
from expertir.assessment.results import Assessment, GroupAssessment
from expertir.concise.syntax import Functionality
from expertir.interpreter.explanation import explain
from expertir.interpreter.interpretation import Conclusion
from expertir.interpreter.materials import companions, material_classes
from expertir.interpreter.records import Verdict
from expertir.reports.group_tree import Result, composition_of, interpretation_of, judged, summary_of
from expertir.reports.json.ledger import ledger_json
from expertir.reports.json.trace import Json, conclusion_json, explanation_json, subject_json


def result_json(result: Result, traced: Collection[str] = ()) -> Json:
    """Return the line of `interpret --json`. The groups named in `traced` bring their traces."""
    interpretation = interpretation_of(result)
    bands = [
        {"position": one.peak.position, "intensity": one.peak.grade, "vibration": one.vibration, "smarts": one.smarts}
        for one in result.bands
    ]
    return subject_json(interpretation.table) | {
        "notes": result.notes,
        "rules_version": interpretation.rules.version,
        "summary": summary_of(result),
        "bands": bands,
        "groups": _groups_json({group.name: group for group in result.ranked}, traced),
        **_materials_json(result, traced),
    }


def why_json(result: Result, name: str) -> Json:
    """Return the line of `why --json` for one group."""
    interpretation, group = interpretation_of(result), judged(result, name)
    found = subject_json(interpretation.table) | {"notes": result.notes}
    found |= explanation_json(explain(interpretation, name), interpretation.table)
    found["ledger"] = ledger_json(group.ledger)
    if isinstance(result, Assessment) and isinstance(group, GroupAssessment):
        regions = regions_behind(result, name)
        found["network_regions"] = [{"low": one.low, "high": one.high, "effect": one.effect} for one in regions]
        found["nearest_compounds"] = [one._asdict() for one in nearest_compounds(result, name)]
        found |= _assessed_json(group)
    return found


def _materials_json(result: Result, traced: Collection[str]) -> Json:
    """Return the classes, each with its kinds beneath it, the companions and the carbonyl index."""
    rules, found = interpretation_of(result).rules, composition_of(result)
    return {
        "materials": _with_kinds(material_classes(rules), result, traced),
        "companions": _with_kinds(companions(rules), result, traced),
        "carbonyl_index": found.carbonyl_index if found else None,
    }


def _with_kinds(materials: list[Functionality], result: Result, traced: Collection[str]) -> Json:
    described = _groups_json({one.name: result.materials[one.name] for one in materials}, traced)
    for name, entry in described.items():
        if kinds := interpretation_of(result).rules.children(name):
            entry["kinds"] = _with_kinds(kinds, result, traced)
    return described


def _groups_json(groups: Mapping[str, Conclusion | GroupAssessment], traced: Collection[str]) -> Json:
    found = {}
    for name, group in groups.items():
        if isinstance(group, GroupAssessment):
            found[name] = conclusion_json(group.conclusion, name in traced)
            found[name] |= _assessed_json(group)
        else:
            found[name] = conclusion_json(group, name in traced)
        if group.verdict != Verdict.ABSENT or name in traced:
            found[name]["ledger"] = ledger_json(group.ledger)
    return found


def _assessed_json(group: GroupAssessment) -> Json:
    votes = group.votes
    cast: Json = {"rules": votes.rules}
    if votes.network is not None:
        cast["network"] = votes.network
    if votes.library is not None:
        cast["library"] = votes.library
    if votes.classifier:
        cast["classifier"] = votes.classifier.decision
    found = {"probability": group.probability, "verdict": group.verdict, "calibrated": group.calibrated, "votes": cast}
    if group.causes:
        found["causes"] = [cause.name.lower() for cause in group.causes]
    if group.disputed:
        found["disputed"] = True
    return found
