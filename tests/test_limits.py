"""Input past a limit is refused by name, in a process that has little memory and little processor time to spend."""

import os
import struct
import subprocess
import sys
import zipfile

import pytest

from expertir import limits

MEMORY_BYTES = 2 * 1024**3  # of address space, most of which the libraries map and never touch
PROCESSOR_SECONDS = 30


def huge_file(path):
    with path.open("wb") as stream:
        stream.truncate(50 * limits.FILE_BYTES)


def claimed_points(path):
    header = "##TITLE=t\n##JCAMP-DX=4.24\n##DATA TYPE=INFRARED SPECTRUM\n##XUNITS=1/CM\n##YUNITS=ABSORBANCE\n"
    path.write_text(
        f"{header}##FIRSTX=400\n##LASTX=4000\n##NPOINTS=900000000\n##XYDATA=(X++(Y..Y))\n400 As99999999\n##END=\n"
    )


def claimed_spc_points(path):
    path.write_bytes(struct.pack("<BBBbIddI", 0, 0x4B, 4, 0, 2**31 - 1, 4000, 400, 1).ljust(600, b"\x01"))


def many_peaks(path):
    path.write_text("IR (ATR) = " + ", ".join(f"{400 + n} (w)" for n in range(limits.PEAKS + 1)) + " cm-1")


def swollen_workbook(path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("[Content_Types].xml", "<Types/>")
        book.writestr("xl/workbook.xml", "<workbook/>")
        with book.open("xl/worksheets/sheet1.xml", "w") as sheet:
            for _ in range(110):
                sheet.write(b" " * 1_000_000)


def deep_rules(path):
    path.write_text('FUNCTIONALITY A "a" STRUCTURE "C" ' + "IF STATE IS ATR THEN " * 2000 + "END " * 2001)


def yaml_aliases(path):
    path.write_text("a0: &a0 [1, 1]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60)))


def _cap():
    import resource  # not on Windows

    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    resource.setrlimit(resource.RLIMIT_CPU, (PROCESSOR_SECONDS, PROCESSOR_SECONDS))


@pytest.mark.skipif(sys.platform != "linux", reason="other systems do not enforce a cap on address space")
@pytest.mark.parametrize(
    ("write", "name", "command", "words"),
    [
        (huge_file, "a.csv", "info", "limit of 100 MB"),
        (claimed_points, "a.jdx", "info", "2,000,000"),
        (claimed_spc_points, "a.spc", "info", "2,000,000"),
        (many_peaks, "a.txt", "info", "1,000"),
        (swollen_workbook, "a.xlsx", "info", "100 MB"),
        (deep_rules, "a.concise", "rules list --rules", "40 levels"),
        (yaml_aliases, "a.yaml", "irbase list", "aliases"),
    ],
)
def test_refusal_under_caps(tmp_path, write, name, command, words):
    write(tmp_path / name)
    done = subprocess.run(
        [sys.executable, "-m", "expertir", *command.split(), tmp_path / name],
        capture_output=True,
        text=True,
        preexec_fn=_cap,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
    )
    assert done.returncode == 1
    assert words in done.stderr
    assert "Traceback" not in done.stderr
