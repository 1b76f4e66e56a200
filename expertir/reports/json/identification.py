"""Ranked candidates, a comparison of two, a predicted spectrum and a match among isomers, as JSON objects."""

from dataclasses import asdict

from expertir.chemistry.names import Compound
from expertir.identification.constraints import GeneratorConstraints
from expertir.identification.isomer_match import IsomerMatch
from expertir.identification.prediction import Prediction
from expertir.identification.results import Identification
from expertir.identification.versus import Versus
from expertir.reports.json.ledger import ledger_json
from expertir.reports.json.trace import Json, subject_json
from expertir.reports.text.identification import identification_summary, versus_summary


def identification_json(result: Identification) -> Json:
    """Return a line of `identify --json`."""
    candidates = [
        _compound_json(one.compound)
        | {"formula": one.formula, "probability": round(one.probability, 4), "ledger": ledger_json(one.ledger)}
        for one in result.candidates
    ]
    return subject_json(result.assessment.interpretation.table) | {
        "summary": identification_summary(result),
        "considered": result.considered,
        "candidates": candidates,
        "none_of_these": round(result.none_of_these, 4),
        "notes": list(result.notes),
    }


def versus_json(result: Versus) -> Json:
    """Return a line of `identify --versus --json`. A band's `favours` counts the candidates from 0."""
    comparison = {"lead": round(result.lead, 3), "cannot_tell": result.cannot_tell or None}
    versus = comparison | {"bands": [asdict(band) for band in result.bands]}
    return identification_json(result.identification) | {"summary": versus_summary(result), "versus": versus}


def constraints_json(constraints: GeneratorConstraints) -> Json:
    """Return the formula, and the name and SMARTS of each entry of the two lists."""
    sides = {"good": constraints.good, "bad": constraints.bad}
    lists = {side: [{"name": one.name, "smarts": one.smarts} for one in listed] for side, listed in sides.items()}
    return {"formula": str(constraints.formula), **lists}


def prediction_json(result: Prediction) -> Json:
    """Return the line of `predict --json`."""
    bands = [
        {
            "position": round(band.peak.position),
            "intensity": band.peak.grade,
            "vibration": band.candidates[0].name if band.candidates else None,
            "window": list(band.candidates[0].window) if band.candidates else None,
        }
        for band in result.bands
    ]
    curve = {"wavenumber": result.spectrum.wavenumber.tolist(), "absorbance": result.spectrum.y.round(4).tolist()}
    described = {"predicted": True, "state": result.spectrum.sample.state}
    return _compound_json(result.compound) | described | {"bands": bands, "curve": curve, "notes": list(result.notes)}


def isomer_match_json(match: IsomerMatch) -> Json:
    """Return the `match` of `verify --json`."""
    rivals = [_compound_json(one.compound) | {"log_odds": round(one.log_odds, 2)} for one in match.rivals]
    return {"cosine": round(match.match, 3), "score": round(match.score, 3), "isomers": match.isomers, "rivals": rivals}


def _compound_json(compound: Compound) -> Json:
    return {"smiles": compound.smiles, "name": compound.name or compound.smiles, "cas": compound.cas or None}
