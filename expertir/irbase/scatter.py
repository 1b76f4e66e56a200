"""How far each kind of band moves between two instruments' spectra of one compound."""

from expertir.irbase.description import CompoundBand, Phase, Shape
from expertir.irbase.tables import Tables
from expertir.spectra.peaks import Width


def kind_of(band: CompoundBand, tables: Tables) -> str:
    """Return the key under which the scatter metarules list this band."""
    regions = tables.metarules["band-kinds"]
    if regions["x_h_stretch_cm"][0] <= band.position <= regions["x_h_stretch_cm"][1]:
        return "broad_x_h_stretch" if band.width == Width.BROAD else "x_h_stretch"
    if band.shape == Shape.SHOULDER:
        return "shoulder"
    if regions["double_bond_stretch_cm"][0] <= band.position <= regions["double_bond_stretch_cm"][1]:
        return "broad" if band.width == Width.BROAD else "double_bond_stretch"
    return str(band.width or Width.AVERAGE)


def scatter_rule(phase: Phase) -> str:
    """Return the name of the metarule that holds the scatter of bands in this phase."""
    return "vapor-scatter" if phase == Phase.VAPOR else "condensed-scatter"


def scatter_cm(band: CompoundBand, phase: Phase, tables: Tables) -> float:
    """Return the band's median shift between instruments in cm⁻¹, apart from a shift of the whole spectrum."""
    return float(tables.metarules[scatter_rule(phase)][kind_of(band, tables)])
