"""Molecular formulas, or only the elements that a sample may contain."""

import re
import unicodedata
from collections import Counter
from dataclasses import dataclass

from expertir.errors import InputError

ELEMENTS = frozenset(
    re.findall(
        "[A-Z][a-z]?",
        "HHeLiBeBCNOFNeNaMgAlSiPSClArKCaScTiVCrMnFeCoNiCuZnGaGeAsSeBrKrRbSrYZrNbMoTcRuRhPdAgCdInSnSbTeIXeCsBaLaCePr"
        "NdPmSmEuGdTbDyHoErTmYbLuHfTaWReOsIrPtAuHgTlPbBiPoAtRnFrRaAcThPaUNpPuAm",
    )
)
_VALENCES = {"H": 1, "F": 1, "Cl": 1, "Br": 1, "I": 1, "O": 2, "S": 2, "Se": 2, "B": 3, "N": 3, "P": 3, "C": 4, "Si": 4}
_TOKEN = re.compile(r"([A-Z][a-z]?|[(\[]|[)\]])(\d{0,6})|(.)")


@dataclass(frozen=True)
class Formula:
    """Element counts. A count of None means the element may be there, in unknown number."""

    counts: tuple[tuple[str, int | None], ...]

    @classmethod
    def parse(cls, text: str) -> "Formula":
        """Return the formula in text such as C4H8O2, CH3(CH2)2OH, C6H7N.HCl or C 4 H 8 O 2."""
        total: Counter[str] = Counter()
        for part in re.split(r"[.·*]", "".join(unicodedata.normalize("NFKC", text).split())):
            body = part.lstrip("0123456789")
            times = int(part[: len(part) - len(body)][:6] or 1)
            total.update({element: count * times for element, count in _count(body, text).items()})
        if not +total:
            raise InputError(f"formula '{text}' names no element; write it like C4H8O2")
        return cls(_hill_order(dict(+total)))

    @classmethod
    def of_elements(cls, text: str) -> "Formula":
        """Return a formula without counts from 'C,H,O', 'C H O' or 'CHO': no other element is present."""
        symbols = [symbol for word in re.split(r"[\s,;]+", text) for symbol in _count(word, text)]
        if not symbols:
            raise InputError(f"'{text}' names no element; write it like C,H,O")
        return cls(_hill_order(dict.fromkeys(symbols)))

    @classmethod
    def restore(cls, text: str) -> "Formula":
        """Return the formula that str() wrote. Commas mark a list of elements."""
        return cls.of_elements(text) if "," in text else cls.parse(text)

    @property
    def exact(self) -> bool:
        return all(count is not None for _, count in self.counts)

    def count(self, element: str) -> int | None:
        return next((count for symbol, count in self.counts if symbol == element), 0)

    @property
    def unsaturation(self) -> float | None:
        """Rings plus double bonds, with each element at its lowest usual valence; None if that is not known."""
        if not self.exact or any(symbol not in _VALENCES for symbol, _ in self.counts):
            return None
        return 1 + sum((count or 0) * (_VALENCES[symbol] - 2) for symbol, count in self.counts) / 2

    def __str__(self) -> str:
        if self.exact:
            return "".join(f"{symbol}{count if count != 1 else ''}" for symbol, count in self.counts)
        return ",".join(symbol for symbol, _ in self.counts) + ("," if len(self.counts) == 1 else "")


def _count(part: str, whole: str) -> Counter[str]:
    groups: list[Counter[str]] = [Counter()]
    for token, digits, stray in _TOKEN.findall(part):
        number = int(digits or 1)
        if token in ("(", "[") and not digits:
            groups.append(Counter())
        elif token in (")", "]") and len(groups) > 1:
            closed = groups.pop()
            groups[-1].update({element: count * number for element, count in closed.items()})
        elif token in ELEMENTS or token == "D":
            groups[-1]["H" if token == "D" else token] += number
        else:
            raise InputError(f"'{whole}': '{token or stray}' is not an element; mind the capitals, as in C6H5Cl")
    if len(groups) > 1:
        raise InputError(f"'{whole}': a bracket is not closed")
    return groups[0]


def _hill_order(counts: dict[str, int | None]) -> tuple[tuple[str, int | None], ...]:
    first = {"C": 0, "H": 1} if "C" in counts else {}
    return tuple(sorted(counts.items(), key=lambda item: (first.get(item[0], 2), item[0])))
