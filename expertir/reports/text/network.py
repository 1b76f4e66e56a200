"""What the network and the library have to say on one group, kept apart from the rules' reasons."""

from expertir.assessment.curve_reasons import nearest_compounds, regions_behind
from expertir.assessment.results import Assessment
from expertir.chemistry.structure import contains
from expertir.classifiers.network.regions import DrivingRegion
from expertir.reports.text.lines import Line, table_lines, wrapped
from expertir.spectra.peaks import PeakTable

_PEAKS_SHOWN = 3
_HITS_SHOWN = 3


def network_lines(assessment: Assessment, name: str) -> list[Line]:
    if name not in assessment.groups or assessment.groups[name].votes.network is None:
        return [Line("The network was not trained on this substructure, so it has no vote.", "dim")]
    regions, table = regions_behind(assessment, name), assessment.interpretation.table
    lines = [Line("Where the network looked", "bold")]
    lines += wrapped(
        "It gives no reasons. These regions move its log-odds most when they are erased.", "  ", style="dim"
    )
    rows = [
        (str(region), f"{region.effect:+.1f}", "for" if region.effect > 0 else "against", _peaks_in(region, table))
        for region in regions
    ]
    lines += (
        table_lines(("cm⁻¹", "effect", "", "peaks there"), rows, (0, 1)) if rows else [Line("  No single one does.")]
    )
    nearest = [(one.name, "has it" if one.has_group else "lacks it") for one in nearest_compounds(assessment, name)]
    return [*lines, Line(), Line("The nearest known compounds", "bold"), *table_lines(("name", ""), nearest)[1:]]


def library_lines(assessment: Assessment, name: str) -> list[Line]:
    smarts = assessment.interpretation.conclusions[name].functionality.smarts
    rows = [
        (hit.hqi, hit.entry.name, "has it" if contains(hit.entry.structure, smarts) else "lacks it")
        for hit in assessment.hits[:_HITS_SHOWN]
        if smarts
    ]
    return (
        [Line(), Line("The nearest library hits", "bold"), *table_lines(("HQI", "name", ""), rows, [0])] if rows else []
    )


def _peaks_in(region: DrivingRegion, table: PeakTable) -> str:
    strongest = sorted(table.between(region.low, region.high), key=lambda peak: -(peak.intensity or 0))
    return ", ".join(f"{peak.position:.0f}" for peak in strongest[:_PEAKS_SHOWN])
