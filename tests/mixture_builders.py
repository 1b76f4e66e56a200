"""Small made-up compounds and mixtures for the tests of IRBASE and MIXIR."""

from expertir.irbase.description import Phase
from expertir.irbase.metarules import describe
from expertir.mixir.references import Reference, References
from expertir.mixir.scoring import run_mixir
from expertir.mixir.strategy import Scoring, Strategy
from expertir.spectra.peaks import Peak, PeakTable, Width
from expertir.spectra.sample import Sample, State
from tests.builders import spectrum

CURVES = {
    "ester": [(1742, 1, 18), (1240, 0.9, 24), (1372, 0.5, 12), (1048, 0.6, 14), (848, 0.15, 10), (2980, 0.3, 40)],
    "arene": [(698, 1, 10), (748, 0.7, 12), (1496, 0.45, 9), (1604, 0.2, 10), (1030, 0.15, 9), (3030, 0.3, 30)],
    "other arene": [(698, 1, 10), (782, 0.7, 12), (1496, 0.45, 9), (1604, 0.2, 10), (1092, 0.2, 9), (3030, 0.3, 30)],
    "alcohol": [(3340, 0.8, 260), (2940, 0.9, 60), (1062, 1, 30), (1456, 0.3, 24), (968, 0.35, 18), (886, 0.2, 14)],
    "nitrile": [(2252, 1, 12), (1424, 0.6, 22), (918, 0.3, 12), (1130, 0.25, 14), (2945, 0.2, 20)],
}
KETONE = [(1714, 1, 20), (1360, 0.5, 16), (1172, 0.45, 16), (1416, 0.25, 20), (2960, 0.3, 40)]


def peak_table(bands, state=State.LIQUID, **described):
    """`bands` maps a position to its intensity out of 20, or to that and a width."""
    rows = ((p, *(v if isinstance(v, tuple) else (v, Width.AVERAGE))) for p, v in bands.items())
    peaks = tuple(Peak(p, None if i is None else i / 2, w) for p, i, w in rows)
    return PeakTable(peaks, sample=Sample(state), **described)


def compound(name, bands, state=State.LIQUID, **given):
    return describe(peak_table(bands, state), name=name, **given)


def scored(bands, compounds, *options, overrides=None, **strategy):
    """The 1990 scoring with only the options given."""
    catalog = References(map(Reference, compounds)).for_phase(Phase.UNKNOWN)
    table = bands if isinstance(bands, PeakTable) else peak_table(bands)
    return run_mixir(
        table, catalog, Strategy(scoring=Scoring.THESIS, options=frozenset(options), **strategy), overrides
    )


def curve_references():
    return References(Reference.of(spectrum(bands, title=name)) for name, bands in CURVES.items())


def blend(amounts, shift=0.0, extra=(), **described):
    bands = [(p + shift, h * amount, w) for name, amount in amounts.items() for p, h, w in CURVES[name]]
    return spectrum([*bands, *extra], noise=0.0005, **described)
