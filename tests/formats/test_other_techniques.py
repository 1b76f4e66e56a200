import numpy as np
import pytest

from expertir.errors import InputError
from expertir.formats.reading import read_data
from tests.formats.samples import jcamp, omnic, opus, rows, spc


def over(low, high, y=None):
    x = np.linspace(low, high, 300)
    return "\n".join(f"{a},{b}" for a, b in zip(x, np.sin(x) + 2 if y is None else y, strict=True))


BURST = np.cos(np.arange(300) * 1.5) * np.exp(-(((np.arange(300) - 88) / 5) ** 2))
REFUSED = {
    "NMR": jcamp(DATATYPE="NMR SPECTRUM"),
    "a derivative": jcamp(**{"DATA PROCESSING": "smoothed; second derivative"}),
    "mass spectrum": jcamp(DATATYPE=None, XUNITS="M/Z"),
    "UV-visible spectrum;": jcamp(DATATYPE="UV/VIS SPECTRUM"),
    "UV-visible spectrum in nanometres": over(200, 800),
    "Raman spectrum": "Raman shift (cm-1),counts\n" + rows(),
    "Raman": omnic(x_code=32),
    "near-infrared": over(4000, 10000),
    "near-infrared data": "nm,A\n" + over(1100, 2500),
    "an interferogram": over(0, 3000, BURST),
    "interferogram": spc(y_code=1),
    "single beam": omnic(y_code=15),
    "background": opus(kind=1),
    "by its shape this is a single beam": "\n".join(f"{x},{x**3 / np.expm1(x / 600):.0f}" for x in range(400, 4000, 4)),
    "one column": "\n".join(map(str, range(1000, 3000, 4))),
    "too short": over(400, 450),
    "Shimadzu.*Export": b"\xd0\xcf\x11\xe0" + bytes(600),
    "JASCO.*Export": b"L~S " + bytes(600),
    "empty": b"",
    "binary format": bytes(range(256)),
    "no spectrum": "Dear colleague,\nthe 2 samples are in room 1204.\n",
    "another technique": "1600, 1580 (Raman)",
}


@pytest.mark.parametrize("cause", REFUSED)
def test_other_data_are_refused_by_name(cause):
    content = REFUSED[cause]
    with pytest.raises(InputError, match=f"^file: .*{cause}"):
        read_data(content.encode() if isinstance(content, str) else content, "file")
