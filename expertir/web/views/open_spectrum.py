"""What the views share about the spectrum that is open."""

from dataclasses import replace
from functools import lru_cache
from pathlib import PurePath
from typing import Any

from expertir.assessment.assessor import Assessor
from expertir.assessment.results import Assessment
from expertir.errors import UsageError
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.interpretation import Interpretation
from expertir.spectra.spectrum import Spectrum
from expertir.web.calls import Call, file_stem
from expertir.web.state import Consulting, Tab


def open_one(tab: Tab) -> Consulting:
    if tab.consulting is None:
        raise UsageError("open a spectrum first")
    return tab.consulting


def with_consulting(tab: Tab, **changes: Any) -> Tab:
    return replace(tab, consulting=replace(open_one(tab), **changes))


def assessed(call: Call, tab: Tab, consultation: Consultation | None = None) -> Assessment:
    """Return the assessment of a consultation, by default the open one, with the tab's libraries."""
    consultation = consultation or open_one(tab).consultation
    if not consultation.history:
        consultation = _untouched(consultation.original, consultation.spectrum)
    return _review(call.bench.in_use(tab.libraries).assessor, consultation)


def plot_key(state: Consulting) -> str:
    """Return what tells this spectrum's plot from another's. The zoom is kept while it stays the same."""
    return f"{state.number} {state.measurement.label} {state.measurement.title}"


def download_stem(state: Consulting) -> str:
    return file_stem(PurePath(state.measurement.source).stem or state.measurement.title)


@lru_cache(maxsize=8)
def _untouched(original: Interpretation, spectrum: Spectrum | None) -> Consultation:
    """Return one and the same consultation for each original, so that it is assessed only once."""
    return Consultation(original, spectrum)


@lru_cache(maxsize=32)
def _review(assessor: Assessor, consultation: Consultation) -> Assessment:
    return assessor.review(consultation)
