"""Whatever is done to a file, reading it ends in a sound result or in our own error."""

import random
import warnings

import numpy as np
import pytest

from expertir.errors import InputError
from expertir.formats.band_lists.parser import parse_band_list
from expertir.formats.reading import read_data
from expertir.formats.summary import summarise
from expertir.spectra.spectrum import Spectrum
from tests.formats.samples import CURVES, PEAK_LISTS, X, Y, old_workbook, omnic, spc, workbook

ROUNDS = 60
PIECES = [b"\xff\xff\xff\x7f", b"\xff\xff\xff\xff", b"\0\0\0\0", b"\0\0\xc0\x7f", b"\xfc\xff", b"1e999", b"9" * 400]
PIECES += [b"\n##", b"\n", b"$$", b"?", b"-", b",", b";", b'"', b"(", b"nan", b"s99999", b"0", b" ", "²٣".encode()]
FILES = CURVES | {name: text.encode() for name, text in PEAK_LISTS.items()}
FILES |= {"spg": omnic([Y, Y]), "spc-own-axes": spc(0xC4, curves=[Y, Y])}
FILES["xls"] = old_workbook(zip(X[::5], Y[::5], strict=True))
FILES["long"] = "".join(f"{name},{x},{y}\n" for name in "ab" for x, y in zip(X, Y, strict=True)).encode()
FILES["in-rows"] = "\n".join([",".join(f"X{x}" for x in X), ",".join(map(str, ["a", *Y]))]).encode()
FILES["markdown"] = (
    b"| No. | Observed | Lit. | %T |\n|-|--|--|--|\n| 1 | 3400-3360 (br) | 3350 | 9 |\n| 2 | 1742 | 1740 | 5 |"
)
FILES["two-to-a-row"] = b"No. Position Height No. Position Height\n1 3380 0.2 2 2920 0.3\n3 1742 0.9\n"
FILES["labelled"] = b"Threshold: 80\nPosition: 3380 Intensity: 60\nPosition: 1742 Intensity: 9\n"
FILES["pasted"] = "IR of 412 (KBr) .nu. 3 380 (2 NH), 1745-39 ± 2 cm<sup>-1</sup> (s); (CHCl3) 1750; MS 388".encode()
FILES["side-by-side"] = "\n".join(["a,,b,", *(f"{x},{y},{x},{y}" for x, y in zip(X, Y, strict=True))]).encode()


def mutated(data, chance):
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(min(len(data), chance.choice([40, 400, 10**9])) + 1)
        piece = chance.choice([chance.randbytes(1), chance.choice(PIECES)])
        head, tail, reach = data[:at], data[at:], chance.randint(1, 60)
        overwritten = head + piece + tail[len(piece) :]
        data = chance.choice(
            [overwritten] * 4 + [head + piece + tail, head + tail[reach:], head + tail[:reach] + tail, head]
        )
    return data


def survives(data):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        try:
            found = read_data(data, "mutant")
        except InputError as error:
            assert str(error).startswith("mutant") and "not enough memory" not in str(error)
            return False
    for each in found:
        assert summarise(each).points > 0
        if isinstance(each, Spectrum):
            assert each.wavenumber.shape == each.absorbance.shape and np.isfinite(each.absorbance).all()
        else:
            assert all(peak.intensity is None or 0 <= peak.intensity <= 10 for peak in each.peaks)
    return True


@pytest.mark.parametrize("name", [*FILES, "xlsx"])
def test_mutated_files(name):
    data = FILES.get(name) or workbook(data=zip(X[::5], Y[::5], strict=True))
    chance = random.Random(name)
    assert survives(data)
    assert sum(survives(mutated(data, chance)) for _ in range(ROUNDS)) < ROUNDS


def test_mutated_typed_lists():
    chance, parsed = random.Random(0), 0
    for _ in range(10 * ROUNDS):
        text = mutated(FILES[chance.choice(["journal", "typed", "pasted"])], chance).decode(errors="replace")
        try:
            parsed += bool(parse_band_list(text).peaks)
        except InputError as error:
            assert str(error).startswith("band list")
    assert parsed
