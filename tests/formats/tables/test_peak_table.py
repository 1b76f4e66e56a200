"""Peak tables as instruments export them and as people lay them out."""

import pytest

from expertir.errors import InputError
from expertir.formats.reading import read_data
from expertir.spectra.peaks import Width
from tests.formats.samples import read_text, workbook

X = (3380, 2920, 1742, 1180, 820)
T = (60.5, 48.5, 9.5, 20.5, 70.5)


def lines(heading, row, footer=""):
    """`row` is a template over x, t (percent transmittance), h (height), w (a word) and n (the row's number)."""
    words = ("w", "m", "vs", "s", "w")
    values = zip(X, T, words, strict=True)
    body = (
        row.format(x=x, t=t, h=(100 - t) / 100, w=w, n=n, lit=x + 8, lo=x - 30) for n, (x, t, w) in enumerate(values, 1)
    )
    return "\n".join(filter(None, [heading, *body, footer])) + "\n"


def summary(table):
    known = [peak for peak in table.peaks if peak.intensity is not None]
    strongest = max(known, key=lambda peak: peak.intensity).position if known else None
    return tuple(peak.position for peak in reversed(table.peaks)), strongest


WITH_INTENSITIES = [
    lines("No.,Position,%T", "{n},{x},{t}"),
    lines("", "{n},{x},{h}"),
    lines("", "{n} {x} {h}"),
    lines("Peak,Wavenumber,Height", "{n},{x},{h}"),
    lines("Peak Number\tX (cm-1)\tY (%T)", "{n}\t{x}.00\t{t}"),
    lines("Peak Name,X,Y (%T)", "Peak {n},{x},{t}"),
    lines("Area;Height;Position", "{lit};{h};{x}").replace(".", ","),
    lines("Position,Area,FWHM,Height", "{x},{t},14,{h}"),
    lines("Base 1,Base 2,Peak,Corr. Height", "{lit},{lo},{x},{h}"),
    lines("No.\tPeak\tIntensity\tCorr. Intensity\tBase (H)\tBase (L)\tArea", "{n}\t{x}\t{t}\t{h}\t{lit}\t{lo}\t{n}"),
    lines("No. Peak Intensity Corr. Intensity Base (H) Base (L)", "{n} {x} {t} {h} {lit} {lo}"),
    lines("Wavenumber\tAbs. intensity\tRel. intensity\tWidth", "{x}\t{h}\t{h}\t12.5"),
    lines("Literature,Observed,Intensity", "{lit},{x},{w}"),
    lines("Calc. (cm-1),Calc. intensity,Exp. (cm-1),Exp. intensity", "{lit},{t},{x},{h}"),
    lines("Assignment,Range (cm-1),Wavenumber (cm-1),Strength", "C-H,{lo}-{lit},{x},{w}"),
    lines("Wavenumber,Intensity\ncm-1,%T", "{x},{t}"),
    lines("Sample,pellet 3\nScans,256\nDate,2024\nPosition,Absorbance", "{x},{h}", "Number of peaks,5"),
    lines("Band,Transmittance", "{x} cm-1,{t} %"),
    lines("Band;Intensity", "{x} cm⁻¹;{t} %T"),
    lines("", "{x} cm-1\t{w}\tstretch"),
    lines("Band,Assignment", "~{x} ({w}),stretch"),
    lines("Band\tAssignment", "{x}{w}\tC=O, 2 bands"),
    lines("Assignment  Position  Intensity", "some C-H stretch  {x}  {w}"),
    lines("Position Intensity Assignment", "{x} {w} aromatic C-H stretch"),
    lines(
        "# IR bands\n\n| Group | ν (cm<sup>-1</sup>) | Intensity |\n|:--|--:|:-:|", "| C-H, 1 | **{x}** | {w}, sharp |"
    ),
    lines("cm-1 | strength\n--- | ---", "{x} | {w}"),
    lines("\\begin{tabular}{ll}\nBand (cm$^{-1}$) & Strength \\\\ \\hline", "{x} & {w} \\\\", "\\end{tabular}"),
    lines(
        "FIND PEAKS:\n Region: 4000.00 400.00\n Absolute threshold: 85.0\n Peak list:", " Position: {x} Intensity: {t}"
    ),
    lines("", "x = {x}, absorbance = {h}"),
    "No.,Position,%T,No.,Position,%T\n1,3380,60,2,2920,48\n3,1742,9,4,1180,20\n5,820,70,,,\n",
    "No.\tcm-1\t%T\tNo.\tcm-1\t%T\n1\t3380\t60\t4\t1180\t20\n2\t2920\t48\t5\t820\t70\n3\t1742\t9\n",
    "3380\t0.2\t2920\t0.3\n1742\t0.9\t1180\t0.6\n820\t0.1\n",
    "1 3380.0 0.2 2 2920.0 0.3\n3 1742.0 0.9 4 1180.0 0.6\n5 820.0 0.1\n",
    "Position,%T\n3380,60\n2920,48\n1742,9\nPosition,%T\n1180,20\n820,70\n",
    "Wavenumber,3380,2920,1742,1180,820\nIntensity,w,m,vs,s,w\n",
    'Wavenumber,Intensity\n3400–3360,broad\n2920,m\n1745-39,very strong\n"1180, 820",w\n',
    "Wavenumber,Absorbance,Note\n3380,n.d.,wet\n2920,0.3,\n1742,0.9,\n1180,0.6,\n820,0.1,\n",
    lines("No.,Position,%T", "{n},{x},{t}", "Total,4500,209"),
    "Position;Strength\n3.380;w\n2.920;m\n1.742;vs\n1.180;s\n820;w\n",
]
WITHOUT = [
    lines("No.,Position", "{n},{x}"),
    lines("#\tcm-1", "{n}\t{x}"),
    lines("", "{n};{x}"),
    lines("", "{n}. {x}"),
    lines("Position,No.", "{x},{n}"),
    lines("Observed,Reference", "{x},{lit}"),
    lines("Reported (cm-1),This work (cm-1),Mode", "{lit},{x},stretch"),
    lines("Found;Expected;Difference", "{x};{lo}-{lit};{n}"),
    lines("IR,Raman,Assignment", "{x},{lit},stretch"),
    lines("Peak,Area", "{x},{t}"),
    lines("Wavenumber,Assignment,Ref.", "{x},stretch,{n}"),
    lines("", "{x},{lit},stretch"),
    lines("Position", "{x} ± 2"),
]


@pytest.mark.parametrize("text", WITH_INTENSITIES + WITHOUT, ids=range(len(WITH_INTENSITIES + WITHOUT)))
def test_layouts(text):
    (table,) = read_text(text)
    assert summary(table) == (X, 1742 if text in WITH_INTENSITIES else None)


def test_the_columns_that_were_used_are_named():
    (table,) = read_text(lines("Position,Area,Height", "{x},{t},{h}"))
    assert "positions from 'Position', intensities from 'Height'" in table.reading


def test_a_doubt_about_the_columns_is_said():
    assert "column 2 may hold positions" in read_text(lines("", "{x},{lit},stretch"))[0].notes[0]
    assert "--y-unit percent" in read_text(lines("Position,Intensity", "{x},{t}"))[0].notes[0]


@pytest.mark.parametrize(
    "text",
    [
        "Assignment,one,two\nO-H,3380,3390\nC=O,1742,1730\nC-O,1180,1170\n",
        "sample,position\none,3380\none,1742\none,1180\ntwo,3390\ntwo,1730\ntwo,1170\n",
        "one\nposition,%T\n3380,50\n1742,10\n1180,20\ntwo\nposition,%T\n3390,50\n1730,10\n1170,20\n",
    ],
)
def test_several_samples_stay_apart(text):
    assert [(table.title, summary(table)[0]) for table in read_text(text)] == [
        ("one", (3380, 1742, 1180)),
        ("two", (3390, 1730, 1170)),
    ]


def test_a_row_without_its_position_is_noted():
    assert "line 2 " in read_text("Position,Height\nNaN,4\n2920,5\n1742,9\n")[0].notes[0]
    assert "line 3 " in read_text("Position,%T\n3380,60\n#N/A,48\n1742,9\n")[0].notes[0]


def test_a_wide_range_is_a_broad_band():
    assert read_text("cm-1,strength\n3500-3200,m\n1742,s\n")[0].peaks[-1].width == Width.BROAD


def test_a_slip_among_the_positions_is_refused():
    with pytest.raises(InputError, match=":3: '29Z0' is no band position"):
        read_text("Position,%T\n3380,60\n29Z0,48\n1742,9\n")


def test_in_a_workbook():
    data = workbook(
        peaks=[
            ["Table 2"],
            ["No.", "Band", "Lit.", "%T"],
            *([n, x, x + 8, t] for n, (x, t) in enumerate(zip(X, T, strict=True))),
        ]
    )
    assert summary(read_data(data, "book")[0]) == (X, 1742)
