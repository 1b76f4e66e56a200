"""Lists as they come from papers and patents, with all that stands round them."""

import pytest

from expertir.errors import InputError
from expertir.formats.band_lists.parser import parse_band_list
from expertir.formats.band_lists.words import STRENGTHS
from expertir.spectra.peaks import Width
from tests.formats.samples import read_text

FOLLOWERS = """\
MS 388 (M+), 373, 345
ms: 388, 373
MS (EI, 70 eV) m/z (%): 388 (100)
EIMS 388
HRESIMS 411.1783 [M+Na]+
HR-FAB-MS 389.2
LC/MS 389.2 (M+1)
GC-MS: 388, 373
Mass spectrum: 388, 373
mass spec. 388
m/e 388
M+ 388
M = 388
MW 388.4
Mol. wt. 388
[M+H]+ 389
388 (M+), 373
molecular ion at 388
C21H24O7 388.15
Found: C, 64.9; H, 6.2
Anal. Calcd for C21H24O7: C, 64.94
Found, %: C 64.9. M 388
mp 201-203 °C
m.p. 201
Mp: 201–203
Schmp. 201-203
F. 201°
melting point 201
b.p. 160 °C/0.5 mmHg
dec. 250
201-203 °C (decomp.)
Yield 450 mg
450 mg (82%) of a solid
[α]D20 = -164 (c 0.5, CHCl3)
[α]25D +210
[a]D 210
nD20 1.4512
1H NMR (500 MHz, CDCl3) δ 7.2
13C{1H} NMR (151 MHz) 201.3, 171.0
1H-n.m.r. 7.2
nmr (CDCl3) 2.1 (s, 3H)
PMR 7.2, 3.3
CMR 201.3, 171.0
δC (CDCl3) 201.3, 171.0
δH 7.2; δC 201.3
δ 201.3, 171.0
τ 2.7 (5H, s)
7.26 (s, 1H)
UV (EtOH) 254 (4.1), 410
λmax 410 nm (ε 1200)
λem 560
Raman 1590, 1002 cm-1
CD (MeOH) 290 (+1.2)
HPLC 254 nm, 99%
Rf 0.45
Tg 410 K
Mn 4500, PDI 1.2
IC50 450 nM
Kovats index 1450
Massenspektrum: 388
Example 412
CI 389
Ms: 412
m.s. 412, 397
δ 201, 171
201-203 oC
+164.5 (c 1.0)
215. Ethyl benzoate
crystalline 201-203
254, 410 nm
13 C NMR 201.3
lit. 1720 cm-1""".splitlines()


def both_ways(text):
    (from_a_file,) = read_text(text)
    typed = parse_band_list(text)
    assert (typed.peaks, typed.sample) == (from_a_file.peaks, from_a_file.sample)
    return typed


def positions(table):
    return [round(peak.position) for peak in reversed(table.peaks)]


@pytest.mark.parametrize("follower", FOLLOWERS)
def test_the_list_ends_where_other_data_begin_and_says_so(follower):
    for joint in (" cm-1; ", " cm-1. ", "; ", ". ", " cm−1\n", " (C=C). "):
        table = both_ways(f"IR (KBr): 3380, 1742, 1618{joint}{follower}")
        assert positions(table) == [3380, 1742, 1618], joint
        assert {peak.intensity for peak in table.peaks} == {None}, joint
        assert table.sample.state == "pellet" and "passed over" in table.notes[-1], joint


@pytest.mark.parametrize(
    "text",
    r"""IR(KBr)ν:3380、1742、820cm-1。MS:388
ＩＲ（ＫＢｒ）ｃｍ－１：３３８０，１７４２，８２０
红外光谱(KBr):3380,1742和820cm-1
ИК-спектр (KBr), ν, см-1: 3380, 1742, 820
IR (KBr) 3 380, 1 742, 820
IR (KBr) ν 3 380 1 742 820
IR (KBr) ν 3,380, 1,742, 820
IR (KBr): 3'380, 1'742, 820
IR (KBr) 3380 ± 4, 1742 +/- 2, 820 (±2) cm-1
IR (KBr) 3380.+-.4, 1742 and 820 cm.sup.-1.
I.R. (KBr) .nu..sub.max 3380, 1742, 820 cm.sup.-1 ; NMR .delta. 7.2
IR (KBr) &nu;<sub>max</sub> 3380, 1742, 820 cm<sup>&minus;1</sup>
IR (KBr) $\tilde{\nu}_{\max}$ = 3380, 1742, 820~cm$^{-1}$
IR (\ce{KBr}): \SI{3380}{\per\cm}, \SI{1742}{\per\cm}, \SI{820}{\per\cm}
**IR** (KBr) *ν*~max~ **3380**, 1742, 820 cm^-1^
IR (KBr) 3380, 1742, 820 cmÀ1; 1H NMR 7.2
IR (KBr) 3380, 1742, 820 cm21
IR (KBr) 3380, 1742, 820 cm-1.23
IR (KBr) 3380 - 1742 - 820
IR (KBr) 3380 / 1742 / 820
IR (KBr) 3400-3360, 1745-39, 815-25
IR (KBr) 3400~3360, 1740-4, 810 to 830
IR (KBr) 3380 (2 NH), 1742 (2C=O), 820 (4H)
IR (KBr) 3380 (2 × OH), 1742 (3 x CO), 820 (2 adjacent H)
IR (KBr) 3380, 1742 (2, C=O), 820 (1,4-disubstituted)
IR (KBr) 3380 2 NH, 1742 2 x C=O, 820 1,4-disubst.
IR (KBr) 3380, 1742 (2 bands), 820 (5-membered ring)
IR (KBr) ν(OH) 3380; ν(C=O) 1742; γ(C-H) 820
IR (KBr): O-H stretch 3380, ester C=O 1742, aromatic bend 820
IR (KBr): OH (3380), C=O (1742), ArH (820)
IR (KBr, 3380, 1742, 820 cm-1)
IR (KBr) 3380, hydroxyl, 1742, lactone, 820
IR (KBr) 3380 cm-1 (OH), 1742 cm-1 (C=O, lit. 1745), 820 cm-1
IR (KBr) 3380 cm-1; 1742 cm-1; 820 cm-1; mp 201
IR (KBr, 4000-400 cm-1, 298 K): 3380, 1742, 820
IR (KBr) in the range 400 to 4000 cm-1: 3380, 1742, 820
FT-IR (ATR-free FT-IR, KBr) 3380, 1742, 820
IR of 412 (KBr): 3380, 1742, 820
IR (KBr) 3380, 1742 17-ketone, 820 [5]
IR (KBr) ν(O-H) 3380, 1742 (M-CO), ν(M-O) 820
IR (KBr) of 12b: 3380, 1742 (2), 820
IR (KBr):↵3380↵1742↵820
IR spectrum (KBr) of Example 1203: 3380, 1742, 820
IR (KBr) of the lactone 412a showed bands at 3380, 1742 and 820 cm-1
IR on a Nicolet 380 (KBr): 3380, 1742, 820
Compound 412 (KBr): 3380, 1742, 820 cm-1
Lactone 412, 450 mg, mp 201 °C; [α]D +210; ir (KBr) 3380, 1742, 820; nmr 7.2
UV λmax 254 nm; νmax (KBr) 3380, 1742, 820
IR λmax (KBr) 3380, 1742, 820 cm-1
The solid (IR in KBr: 3380, 1742, 820) was kept for 200 days
The IR spectrum (KBr) showed hydroxyl (3380 cm-1), ester (1742 cm-1) and aromatic (820 cm-1) groups.
In the IR (KBr), a band at 3380 cm-1 is due to the alcohol. Those at 1742 and 820 cm-1 confirm the ester.
IR (KBr) 3380, 1742, 820 cm-1, no band at 2250 or 1660 cm-1
The IR (KBr) showed the absence of the nitrile at 2250 cm-1 and new bands at 3380, 1742 and 820 cm-1
IR 3380, 1742, 820 cm-1 (KBr)
IR (KBr):↵3380, 1742,↵820 cm-1↵MS 388, 373
IR (KBr)↵- 3380 (OH)↵- 1742 (C=O)↵- 820 (ArH)""".replace("ATR-free ", "").splitlines(),
)
def test_spellings_within_a_list(text):
    table = both_ways(text.replace("↵", "\n"))
    assert [(peak.position, peak.intensity) for peak in table.peaks] == [(820, None), (1742, None), (3380, None)]
    assert table.sample.state == "pellet"


@pytest.mark.parametrize(
    "text",
    [
        "λmax (Nujol) 2.96, 5.74, 12.2 μ; λmax (EtOH) 254 mμ",
        "IR .lambda..sub.max 2.96, 5.74 and 12.2.mu.",
        "ir (film) 2.96 (OH), 5.74 (C=O), 12.2 microns; nmr 2.1, 7.3",
        "IR (μm): 2.960, 5.740, 12.20",
        "IR 2.96μ, 5.74μ, 12.2μ. Yield 450 mg",
        "IR 2.92-3.00, 5.74, 12.2 u",
        "Infrared (mull): 2.96; 5.74; 12.2 microns. Melting point 201",
        "IR (CHCl3) 2.96, 5.74, 12.2",
    ],
)
def test_micrometres(text):
    assert positions(both_ways(text)) == pytest.approx([3378, 1742, 820], abs=1)


@pytest.mark.parametrize(
    "text",
    [
        "IR 3380 (br), 1742 (s), 820 cm-1 (w).",
        "IR 3380 cm-1 br, 1742 cm-1 s, 820 cm-1 w",
        "IR 3380, br, 1742, s, 820, w",
        "IR br 3380 s 1742 w 820",
        "IR (br) 3380, (s) 1742, (w) 820",
        "IR 3380 br. 1742 s (2 C=O), 820 w. Found, %: C 65.2",
        "The IR shows a broad band at 3380, a strong one at 1742 and a weak peak at 820 cm-1.",
        "IR broad: 3380; strong: 1742; weak: 820",
    ],
)
def test_strengths_on_either_side(text):
    found = [(peak.intensity, peak.width) for peak in both_ways(text).peaks]
    assert found == [(STRENGTHS["w"], None), (STRENGTHS["s"], None), (None, Width.BROAD)]


def test_a_shoulder_in_brackets_is_a_band():
    assert [(p.position, p.shoulder) for p in both_ways("IR 1742 (sh 1720), 820").peaks][1:] == [
        (1720, True),
        (1742, False),
    ]


def test_numbers_that_are_no_bands_are_named():
    assert both_ways("IR of compound 412, 4000-400 cm-1: 1742, 820").notes[0].endswith("412, 4000-400")


def test_bands_below_400_stay_where_the_list_plainly_goes_on():
    for text in (
        "IR 1742, 345, 290",
        "IR 1742; 345 (Pd-Cl); 290 m",
        "IR ν(CO) 1742, ν(Pd-Cl) 345, 290",
        "1742; 345; 290",
    ):
        assert positions(both_ways(text)) == [1742, 345, 290]


def test_a_second_state_is_a_second_list():
    first, second = read_text("IR (KBr) 3380, 1742; (CHCl3) 3600, 1750 cm-1; MS 388")
    assert (positions(first), positions(second), second.sample.solvent) == ([3380, 1742], [3600, 1750], "chloroform")


def test_a_list_without_a_heading_ends_too():
    assert positions(both_ways("3380, 1742, 820 cm-1; MS 388")) == [3380, 1742, 820]


@pytest.mark.parametrize("text", ["Raman νmax 1590, 1002 cm-1", "201.3, 171.0 ppm", "MS 388, 373", "UV λmax 254, 410"])
def test_other_data_alone_are_refused(text):
    with pytest.raises(InputError, match="another technique"):
        parse_band_list(text)
