import pytest
from hypothesis import given
from hypothesis import strategies as st

from expertir.errors import InputError, UsageError
from expertir.irbase.description import Phase, Shape
from expertir.irbase.knowledge_base import read_knowledge_base
from expertir.irbase.metarules import describe
from expertir.irbase.significance import weigh
from expertir.irbase.tables import load_tables
from expertir.spectra.peaks import Peak, PeakTable, Width
from expertir.spectra.sample import Sample, State
from tests.builders import spectrum
from tests.mixture_builders import compound, peak_table
from tools.mixtures.sources import ethyl_acetate

TABLE_2_4 = {
    608: (604, 612, 9),
    634: (630, 638, 8),
    786: (782, 790, 7),
    847: (843, 851, 8),
    938: (934, 942, 8),
    1048: (1044, 1052, 19),
    1098: (1094, 1102, 10),
    1241: (1233, 1249, 20),
    1374: (1370, 1378, 18),
    1447: (1439, 1455, 11),
    1465: (1457, 1473, 10),
    1479: (1471, 1487, 9),
    1742: (1730, 1747, 20),
    2985: (2981, 2989, 13),
}
TABLE_2_5 = {1048: (1044, 1052, 7), 1241: (1233, 1249, 12), 1374: (1370, 1378, 6), 1742: (1730, 1747, 9)}


def by_position(described):
    return {band.position: band for band in described.bands}


@pytest.mark.parametrize("shipped", [False, True])
def test_ethyl_acetate_has_the_windows_of_tables_2_4_and_2_5(shipped):
    listed = (c for c in read_knowledge_base("condensed") if c.name == "ethyl acetate")
    described = next(listed) if shipped else ethyl_acetate()
    bands = described.bands
    assert described.functionalities == ("ESTER-ACETATE",)
    assert {b.position: (b.window.low, b.window.high, b.major[1]) for b in bands if b.major} == TABLE_2_4
    assert {b.position: (b.window.low, b.window.high, b.minor[1]) for b in bands if b.minor} == TABLE_2_5
    essential = {b.position: (b.essential.low, b.essential.high) for b in bands if b.essential}
    assert essential == {1241: (1191, 1291), 1742: (1692, 1792)}
    assert {limits[0] for b in bands for limits in (b.major, b.minor) if limits} == {1}
    assert {b.window.widths for b in bands} == {(Width.SHARP, Width.BROAD)}


def test_ethyl_acetate_loses_only_its_c_h_stretch_in_the_choice():
    described = ethyl_acetate()
    (weighting,) = weigh([described], load_tables())
    chosen = {band.position for band, keep in zip(described.bands, weighting.chosen, strict=True) if keep}
    assert chosen == set(TABLE_2_4) - {2985}


def test_every_window_names_the_metarules_that_made_it():
    bands = by_position(ethyl_acetate())
    rules = [bands[position].window.rule for position in (1742, 1374, 1447)]
    assert rules == ["polar-shift", "default-window", "default-window + poorly-formed"]
    windows = [w for c in read_knowledge_base("vapor") for b in c.bands for w in (b.window, b.essential) if w]
    windows += [w for c in read_knowledge_base("condensed") for b in c.bands for w in (b.window, b.alternative) if w]
    assert {name for window in windows for name in window.rule.split(" + ")} <= set(load_tables().metarules)


def test_a_primary_alcohol_gets_the_windows_of_table_2_2():
    bands = by_position(
        compound("ethanol", {3340: (16, Width.BROAD), 1050: 20, 660: (4, Width.BROAD)}, structure="CCO")
    )
    hydroxyl = bands[3340]
    assert (hydroxyl.window.low, hydroxyl.window.high, hydroxyl.window.widths[0]) == (3290, 3540, Width.AVERAGE)
    assert (hydroxyl.essential.low, hydroxyl.essential.high) == (3090, 3590)
    assert (hydroxyl.alternative.low, hydroxyl.alternative.high) == (3600, 3700)
    assert [(bands[p].window.low, bands[p].window.high) for p in (1050, 660)] == [(1044, 1056), (610, 680)]


def test_an_unassigned_broad_band_has_a_wider_default_window():
    window = compound("x", {900: (20, Width.BROAD)}).bands[0].window
    assert (window.low, window.high) == (890, 910)


def test_vapour_windows_follow_the_width_and_ignore_functionalities():
    peaks = tuple(Peak(p, 10, fwhm=w) for p, w in ((800, 8), (1000, 20), (1240, 50), (1760, 90)))
    described = describe(PeakTable(peaks, sample=Sample(State.VAPOR)), structure="CCOC(C)=O")
    assert described.phase == Phase.VAPOR
    assert [band.window.high - band.position for band in described.bands] == [2, 3, 10, 25]


def test_a_missing_band_comes_with_its_neighbours_and_can_be_assigned():
    bands, given = {1722: 20, 1700: 3, 1240: 18, 1500: 5}, {"functionalities": ["ester-acetate"]}
    (missing,) = compound("x", bands, **given).missing
    assert str(missing) == "ESTER-ACETATE C=O stretch is missing from 1730-1775; near it: 1700 (3), 1722 (20)"
    assigned = compound("x", bands, assignments={"C=O stretch": 1721}, **given)
    assert not assigned.missing
    assert by_position(assigned)[1722].window.low == 1710


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"functionalities": ["ESTER-ACETAT"]}, "did you mean ESTER-ACETATE"),
        ({"structure": "CC(C)=O", "assignments": {"C=O stretch": 1600}}, "the nearest is at 1715"),
        ({"structure": "CC(C)=O", "assignments": {"O-H stretch": 1715}}, "not one of this compound's"),
        ({"structure": "CC(=O)CCOC(C)=O", "assignments": {"C=O stretch": 1715}}, "give its full name"),
    ],
)
def test_wrong_names_and_positions_are_refused(given, message):
    with pytest.raises(UsageError, match=message):
        compound("x", {1715: 20}, **given)


def test_shapes_are_found_in_a_curve():
    flat_top = [(position, 0.3, 22) for position in range(1170, 1231, 10)]
    curve = spectrum([(1700, 1, 20), (1679, 0.3, 16), (1400, 0.5, 12), (1413, 0.5, 12), *flat_top])
    shapes = [(round(band.position, -1), band.shape) for band in describe(curve).bands if band.position > 1300]
    assert Shape.POORLY_FORMED == next(band.shape for band in describe(curve).bands if abs(band.position - 1200) < 9)
    assert shapes == [
        (1400, Shape.SPLIT),
        (1410, Shape.SPLIT),
        (1680, Shape.SHOULDER),
        (1700, Shape.NORMAL),
    ]


def test_the_bands_of_a_named_solvent_are_not_the_compounds():
    table = PeakTable((Peak(785, 10), Peak(1715, 5)), sample=Sample(State.SOLUTION, "CCl4"))
    assert [(band.position, band.intensity) for band in describe(table).bands] == [(1715, 20)]


def test_a_band_of_unknown_intensity_may_have_any():
    assert describe(peak_table({1000: None})).bands[0].major == (1, 20)
    with pytest.raises(InputError, match="no bands"):
        describe(PeakTable(()))


@given(st.dictionaries(st.integers(400, 4000), st.integers(1, 20), min_size=1, max_size=30))
def test_windows_hold_their_bands_and_minor_limits_lie_within_major(bands):
    for band in compound("x", bands, structure="OCc1ccccc1C(C)=O").bands:
        assert band.window.low < band.position < band.window.high
        assert not band.minor or 1 <= band.minor[1] <= band.major[1] <= 20
