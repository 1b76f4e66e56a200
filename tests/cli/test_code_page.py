import io
import os
import subprocess
import sys

import pytest

from expertir.cli.code_page import spell_out_on


@pytest.mark.parametrize(
    ("encoding", "expected"),
    [
        ("cp1252", "1715 cm-1, C#N, alpha,beta-enone, 5 µm, café ?"),
        ("cp850", "1715 cm-1, C#N, alpha,beta-enone, 5 µm, café ?"),
        ("ascii", "1715 cm-1, C#N, alpha,beta-enone, 5 um, cafe ?"),
        ("utf-8", "1715 cm⁻¹, C≡N, α,β-enone, 5 µm, café 酯"),
    ],
)
def test_signs_that_an_encoding_lacks_are_spelled_out(encoding, expected):
    stream = io.TextIOWrapper(io.BytesIO(), encoding, write_through=True)
    spell_out_on(stream)
    stream.write("1715 cm⁻¹, C≡N, α,β-enone, 5 µm, café 酯")
    assert stream.buffer.getvalue().decode(encoding) == expected


def test_the_command_prints_units_on_a_windows_code_page(tmp_path):
    (tmp_path / "a.txt").write_text("1715 (s), 2950 (m)")
    command = [sys.executable, "-m", "expertir", "info", tmp_path / "a.txt"]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"}, check=True)
    assert b" cm-1" in done.stdout
    assert b"?" not in done.stdout
