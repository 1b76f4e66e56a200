"""One small spectrum in every format, built byte by byte."""

import io
import struct

import numpy as np

from expertir.formats.reading import read_data
from tests.builders import curve

X = np.linspace(3000, 1000, 101)
Y = (0.02 + curve([(2940, 0.4, 60), (1720, 0.9, 50), (1240, 0.6, 70)], X)).round(4)


def read_text(text, options=None):
    return read_data(text.encode(), "sample.txt", options)


def assert_is_sample(spectrum, y=Y):
    np.testing.assert_allclose(spectrum.wavenumber, X[::-1], atol=1e-3)
    np.testing.assert_allclose(spectrum.y, y[::-1], atol=1e-4)


def rows(separator=",", y=Y):
    return "".join(f"{a:.1f}{separator}{b:.4f}\n" for a, b in zip(X, y, strict=True))


def jcamp(table=None, form="XYDATA=(X++(Y..Y))", **changes):
    counts = np.rint(Y * 1e4).astype(int)
    table = table or "\n".join(f"{X[i]:.0f} " + " ".join(map(str, counts[i : i + 8])) for i in range(0, len(X), 8))
    header = {"TITLE": "ester", "JCAMP-DX": "4.24", "DATATYPE": "INFRARED SPECTRUM", "XUNITS": "1/CM"}
    header |= {"YUNITS": "ABSORBANCE", "YFACTOR": 1e-4, "FIRSTX": 3000, "LASTX": 1000, "NPOINTS": len(X)} | changes
    labels = "".join(f"##{label}={value}\n" for label, value in header.items() if value is not None)
    return f"{labels}##{form}\n{table}\n##END=\n"


def difdup(counts, x, per_line=8):
    def letter(value, positive, negative):
        digits = str(abs(value))
        return (negative if value < 0 else positive)[int(digits[0])] + digits[1:]

    lines = []
    for start in [*range(0, len(counts) - 1, per_line), len(counts) - 1]:
        line = f"{x[start]:.2f}" + letter(counts[start], "@ABCDEFGHI", "@abcdefghi")
        steps = np.diff(counts[start : start + per_line + 1]).tolist()
        while steps:
            run = next((n for n, step in enumerate(steps) if step != steps[0]), len(steps))
            line += letter(steps[0], "%JKLMNOPQR", "%jklmnopqr") + (letter(run, " STUVWXYZs", "") if run > 1 else "")
            steps = steps[run:]
        lines.append(line)
    return "\n".join(lines)


def omnic(curves=(Y,), x_code=1, y_code=17, count=None):
    parts = []
    for number, y in enumerate(curves):
        parts += [(2, struct.pack("<4I2f", 3, count or len(y), x_code, y_code, X[0], X[-1]))]
        parts += [(107, f"run {number}\0".encode()), (27, b"Resolution:\t 4.000 from\0")]
        parts += [(3, y.astype("<f4").tobytes())]
    head, at = b"Spectral Data File".ljust(294, b"\0") + struct.pack("<H8x", len(parts)), 304 + 16 * len(parts)
    for key, part in parts:
        head += struct.pack("<HII6x", key, at, len(part))
        at += len(part)
    return head + b"".join(part for _, part in parts)


def spc(flags=0, exponent=1, curves=(Y,), x_code=1, y_code=2, order="<", count=None, technique=0):
    version = 0x4B if order == "<" else 0x4C
    layout = (flags, version, technique, exponent, count or len(X), X[0], X[-1], len(curves), x_code, y_code)
    data = (struct.pack(f"{order}BBBbIddIBB", *layout).ljust(88, b"\0") + b"ester").ljust(512, b"\0")
    axis = X.astype(f"{order}f4").tobytes()
    data += axis * (flags & 0xC0 == 0x80)
    for y in curves:
        data += struct.pack(f"{order}xb14xI12x", exponent, len(X)) + axis * bool(flags & 0x40)
        bits = 16 if flags & 1 else 32
        stored = y.astype(f"{order}f4") if exponent == -128 else y * 2.0 ** (bits - exponent)
        data += (stored if exponent == -128 else stored.astype(f"{order}i{bits // 8}")).tobytes()
    return data


def old_spc():
    head = struct.pack("<BBhfffBB", 0, 0x4D, 1, len(X), X[0], X[-1], 1, 2).ljust(256, b"\0")
    return head + (Y * 2**31).astype("<i4").view("<u2").reshape(-1, 2)[:, ::-1].tobytes()


def perkin_elmer_sp(tail=b""):
    members = {
        35698: struct.pack("<Hdd", 0x751D, X[0], X[-1]),
        35701: struct.pack("<HI", 0x752B, len(X)),
        35703: b"#u\4\0cm-1",
        35704: b"#u\1\0A",
        35708: struct.pack("<HI", 0x7516, 8 * len(X)) + Y.astype("<f8").tobytes(),
    }
    body = b"".join(struct.pack("<Hi", key, len(value)) + value for key, value in members.items()) + tail
    return b"PEPE".ljust(44, b"\0") + struct.pack("<Hi", 120, len(body)) + body


def opus(kind=4, y=Y, count=None, derivative=0, accessory="Platinum ATR"):
    def parameters(**values):
        data = b""
        for key, value in values.items():
            code = [int, float, str].index(type(value))
            packed = struct.pack("<" + "id"[code], value) if code < 2 else value.encode().ljust(24, b"\0")
            data += struct.pack("<4s2h", key.encode(), code, len(packed) // 2) + packed
        return data + b"END\0\0\0\0\0"

    layout = parameters(DPF=1, NPT=count or len(X), FXV=3000.0, LXV=1000.0, CSF=1.0, DXU="WN")
    blocks = {
        derivative << 17 | kind << 10 | 15: y.astype("<f4").tobytes(),
        derivative << 17 | kind << 10 | 31: layout,
        10 << 4: parameters(SNM="ester", RES=4.0, INS="Alpha", ACC=accessory),
    }
    head, at = b"\n\n\xfe\xfe" + struct.pack("<d3i", 920622, 24, 3, 3), 60
    for code, block in blocks.items():
        head += struct.pack("<3i", code, len(block) // 4, at)
        at += len(block)
    return head + b"".join(blocks.values())


def workbook(**sheets):
    import openpyxl

    book, stream = openpyxl.Workbook(), io.BytesIO()
    for title, lines in sheets.items():
        sheet = book.create_sheet(title)
        for line in lines:
            sheet.append(list(line))
    book.save(stream)
    return stream.getvalue()


def old_workbook(lines):
    import xlwt

    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("data")
    for row, line in enumerate(lines):
        for column, value in enumerate(line):
            sheet.write(row, column, value)
    book.save(stream)
    return stream.getvalue()


def ole(**streams):
    """A container of up to three streams, each padded to the 4096 bytes from which a stream has whole sectors."""
    free, end = 0xFFFFFFFF, 0xFFFFFFFE

    def entry(name, kind, right, child, start, size):
        named = name.encode("utf-16-le").ljust(64, b"\0")
        return named + struct.pack("<HBB3I36xIQ", 2 * len(name) + 2, kind, 1, free, right, child, start, size)

    chain, directory = [0xFFFFFFFD, end], entry("Root Entry", 5, free, 1, end, 0)
    for number, name in enumerate(streams, start=1):
        directory += entry(name, 2, number + 1 if number < len(streams) else free, free, len(chain), 4096)
        chain += [*range(len(chain) + 1, len(chain) + 8), end]
    head = bytes.fromhex("d0cf11e0a1b11ae1") + struct.pack(
        "<16x5H6x10I", 62, 3, 0xFFFE, 9, 6, 0, 1, 1, 0, 4096, end, 0, end, 0, 0
    )
    sectors = (
        head.ljust(512, b"\xff"),
        struct.pack(f"<{len(chain)}I", *chain).ljust(512, b"\xff"),
        directory.ljust(512, b"\0"),
    )
    return b"".join([*sectors, *(stream.ljust(4096, b"\0") for stream in streams.values())])


def jws(flat=True, x_code=0x10000100, y_code=3):
    axis, y = struct.pack("<I3d2I", len(X), X[0], X[-1], -20, x_code, y_code), Y.astype("<f4").tobytes()
    if not flat:
        return ole(**{"DataInfo": struct.pack("<5I", 3, 1, 0, 1, 1) + axis, "Y-Data": y})
    head = (b"L~S ".ljust(32, b"\0") + b"R2.0.0").ljust(132, b"\0") + axis
    return (head.ljust(200, b"\0") + struct.pack("<Q", len(y))).ljust(1856, b"\0") + y


def fsm(curves=(Y,)):
    geometry = b"\1\0I" + struct.pack("<10d3I", 50, 50, -20, X[0], X[-1], 0, 0, 100, 200, 0, len(curves), 1, len(X))
    blocks = [(5100, geometry + b"\1\0y\1\0x\4\0cm-1\1\0A"), *((5105, y.astype("<f4").tobytes()) for y in curves)]
    return b"PEPEDataSet - 4D".ljust(44, b"\0") + b"".join(struct.pack("<Hi", key, len(b)) + b for key, b in blocks)


def omnic_map(curves=(Y,)):
    part = struct.pack("<4I2f", 2, len(X), 1, 17, X[0], X[-1]).ljust(196, b"\0")
    for number, y in enumerate(curves, start=1):
        part += (bytes(16) + f"Spectrum {number} of {len(curves)}".encode()).ljust(100, b"\0") + y.astype(
            "<f4"
        ).tobytes()
    head = b"Spectral Exte File Position".ljust(294, b"\0") + struct.pack("<H8xHQI8x", 1, 301, 326, len(part))
    return head + part


def ntuples(curves=(Y,)):
    head = (
        "##TITLE=ester\n##JCAMP-DX=5.00\n##DATA TYPE=INFRARED SPECTRUM\n##NTUPLES=INFRARED SPECTRUM\n"
        "##SYMBOL=T, X, A\n##UNITS=SECONDS, 1/CM, ABSORBANCE\n##FIRST=1, 3000, 0\n##LAST=2, 1000, 0\n"
        f"##FACTOR=1, 10, 1E-4\n##VAR_DIM={len(curves)}, 101, 101\n"
    )
    for number, y in enumerate(curves, start=1):
        table = difdup(np.rint(y * 1e4).astype(int).tolist(), X / 10)
        head += f"##PAGE=T={number}\n##DATA TABLE=(X++(A..A)), XYDATA\n{table}\n"
    return f"{head}##END NTUPLES=INFRARED SPECTRUM\n##END=\n"


def perkin_elmer_jcamp():
    table = jcamp().partition("(Y..Y))\n")[2]
    return (
        "##TITLE= ester\n##XYUNITS= WAVENUMBER, LOG_ABSORBANCE\n##XYSTART= 3000, 0.045\n##XYFINAL= 1000, 0.02\n"
        f"##XYFACTORS= -20.00, 10000\n##NPOINTS= 101,\n##IRSPECTRUM=\n{table}"
    )


TEXTS = {
    "jcamp": jcamp(),
    "jcamp-difdup": jcamp(difdup(np.rint(Y * 1e4).astype(int).tolist(), X)),
    "jcamp-xypoints": jcamp(rows(", "), "XYPOINTS=(XY..XY)", YFACTOR=1),
    "jcamp-ntuples": ntuples(),
    "rruff": f"##NAMES=Ester\n##RRUFFID=R000001\n##LOCALITY=12 km north, 1500 m\n{rows(', ')}##END=\n",
    "perkin-elmer-jcamp": perkin_elmer_jcamp(),
    "iris-ascii": f"##TITLE= ester\n##TEXT_FILE=\n##IRDATA=\n{rows(' ')}",
    "csv": f"Wavenumber (cm-1),Absorbance\n{rows()}",
    "dpt": rows("\t"),
    "shimadzu": f"##TITLE=ester\n##DATA TYPE=INFRARED SPECTRUM\n##XUNITS=1/CM\n##YUNITS=Abs\n{rows('  ')}",
    "jasco": f"TITLE,ester\nXUNITS,1/CM\nYUNITS,ABSORBANCE\nNPOINTS,  101\nXYDATA\n{rows()}\n[Comments]\nScans,16\n",
    "perkin-elmer-asc": f"PE IR  SPECTRUM  ASCII  PEDS  1.60\n#GR\nCM-1\nA\n1\n0\n3000\n-20\n101\n#DATA\n{rows(' ')}",
    "agilent": "\n".join(map(str, [101, 3000.0, 1000.0, 1, 2, 4, *Y])),
}
BINARIES = {"omnic": omnic(), "spc": spc(), "old-spc": old_spc(), "sp": perkin_elmer_sp(), "opus": opus()}
BINARIES |= {"jws": jws(), "jws-in-ole": jws(flat=False), "fsm": fsm(), "map": omnic_map()}
CURVES = {name: text.encode() for name, text in TEXTS.items()} | BINARIES
PEAK_LISTS = {
    "iris": "ESTER\nNumber of peaks = 3\n 2940  0.40\n 1720  1.00\n 1240  0.60\n",
    "jcamp-peaks": jcamp("2940,0.4 1720,1.0\n1240,0.6", "PEAK TABLE=(XY..XY)", NPOINTS=3, YFACTOR=1),
    "jcamp-assigned": jcamp(
        "(2940, 0.4, <C-H>)\n(1720, 1, <C=O>)\n(1240, .6, <>)", "PEAK ASSIGNMENTS=(XYA)", NPOINTS=3
    ),
    "headed": "position,intensity,width\n2940,4,average\n1720,10,sharp\n1240,6,broad\n",
    "pairs": "2940 4 2\n1720 10 1\n1240 6 3\n",
    "two-columns": "2940;4\n1720;10\n1240;6\n",
    "typed": "2940 4 average, 1720 10 sharp, 1240 6 broad",
    "journal": "IR (KBr, cm-1): 2940 (4, C-H), 1720 (10, ν(C=O)), 1240 (6).",
}
