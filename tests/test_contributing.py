"""The examples in CONTRIBUTING.md work, and the files that it names exist."""

import re
import struct
import textwrap
from pathlib import Path

from expertir import cli as command_line
from expertir.formats import detection
from tests.formats.samples import X, Y

ROOT = Path(__file__).parents[1]
TEXT = (ROOT / "CONTRIBUTING.md").read_text(encoding="utf-8")


def test_the_new_command_reads_the_new_format(cli, tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path)
    for name, code in zip(("acme", "strongest"), re.findall(r"```python\n(.*?) *```", TEXT, re.DOTALL), strict=True):
        (tmp_path / f"{name}.py").write_text(textwrap.dedent(code), encoding="utf-8")
    import acme

    monkeypatch.setattr(detection, "_BINARY_READERS", [("Acme .acm", acme.recognises, acme.read)])
    monkeypatch.setitem(command_line.MODULES, "strongest", "strongest")
    (tmp_path / "a.acm").write_bytes(struct.pack("<4sIdd", b"ACME", len(X), X[0], X[-1]) + Y.astype("<f4").tobytes())
    assert "a.acm: 1720 (10" in cli("strongest", tmp_path / "a.acm").out


def test_the_paths_exist():
    paths = set(re.findall(r"[`(]((?:expertir|tests|tools|docs|rules|knowledgebase|correlation_tables)/[\w./]*)", TEXT))
    assert {path for path in paths if not (ROOT / path).exists()} == {"expertir/cli/spectra/strongest.py"}
