"""Finds the structure that a user means by a SMILES, a name or a CAS number."""

import difflib
import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache

from expertir import limits
from expertir.chemistry import known_compounds
from expertir.chemistry.known_compounds import KnownCompound
from expertir.chemistry.structure import as_amide, is_smiles, molecule
from expertir.errors import InputError
from expertir.files.documents import parse_yaml
from expertir.files.text import read_text
from expertir.resources import data_folder

_CAS = re.compile(r"[0-9]{2,7}-[0-9]{2}-[0-9]")
_SMILES_EXTENSION = re.compile(r" \|[^|]*\|$")  # drawing programs add coordinates and stereo groups in bars
_ONLY_IN_NAMES = re.compile(r"[adeghijkmqrtuvwxyz]{2}|[a-z]{5}|^\d")
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—−", "-") | dict.fromkeys("’′", "'"))
_GREEK = str.maketrans({"α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "ε": "epsilon", "ω": "omega"})
_SUGGESTIONS = 3
_CLEARLY_COMMONER = 2  # times as many synonyms


@dataclass(frozen=True)
class Compound:
    """A structure. Its name and CAS number are empty where it was given as a SMILES."""

    smiles: str
    name: str = ""
    cas: str = ""

    def __str__(self) -> str:
        known = ", ".join(filter(None, (self.name, self.cas and f"CAS {self.cas}")))
        return f"{known}, {self.smiles}" if known else self.smiles


@lru_cache(maxsize=256)
def look_up_compound(text: str) -> Compound:
    """Return the compound that typed text stands for: a SMILES if it is one, or else a CAS number or a name.

    Raises InputError, with the nearest names for a misspelling, and for a name that fits several compounds.
    """
    text = _SMILES_EXTENSION.sub("", text.strip())
    if not text or len(text) > limits.SMILES_CHARACTERS:
        molecule(text)
    if is_smiles(text):
        if not any(atom.GetAtomicNum() for atom in molecule(text).GetAtoms()):
            raise InputError(f"'{text}' names no element")
        return Compound(text)
    name = " ".join(unicodedata.normalize("NFKC", text).lower().translate(_DASHES).translate(_GREEK).split())
    if _CAS.fullmatch(cas := re.sub(r"^cas[ :#-]*0*", "", name)):
        check_cas(cas)
        if found := compound_with_cas(cas) or _likeliest(cas, text):
            return found
        raise InputError(f"the CAS number {cas} is not in the catalogue; give a SMILES")
    if found := compound_with_cas(_short_names().get(name, "")) or _likeliest(name, text):
        return found
    raise InputError(_refusal(text, name))


def compound_with_cas(cas: str) -> Compound | None:
    """Return the compound that has this CAS number, or None."""
    known = known_compounds.with_cas(cas) if _CAS.fullmatch(cas) else None
    return _as_compound(known) if known else None


def check_cas(cas: str) -> None:
    """Raise InputError unless `cas` has the form of a CAS number, and the right check digit."""
    if not _CAS.fullmatch(cas):
        raise InputError(f"'{cas}' is not a CAS number; write it like 67-64-1")
    digits = cas.replace("-", "")[::-1]
    if sum(place * int(digit) for place, digit in enumerate(digits)) % 10 != int(digits[0]):
        raise InputError(f"the last digit of the CAS number {cas} does not fit the others; check it for a slip")


def _as_compound(known: KnownCompound) -> Compound | None:
    return Compound(as_amide(known.smiles), known.name, known.cas) if is_smiles(known.smiles) else None


def _likeliest(name: str, typed: str) -> Compound | None:
    """Return the compound whose own name this is, or else clearly the commonest of those that have it as a synonym."""
    having = known_compounds.with_name(name)
    having = [one for one in having if name in map(str.lower, one.names[:2])] or having
    having = [one for one in having if one.core] or having
    if not having:
        return None
    first, *others = sorted(having, key=lambda one: -len(one.names))
    rivals = [
        one
        for one in others
        if _CLEARLY_COMMONER * len(one.names) > len(first.names) and _skeleton(one) != _skeleton(first)
    ]
    if rivals:
        choices = "; ".join(f"{one.cas} ({one.name}, {one.smiles})" for one in (first, *rivals)[:_SUGGESTIONS])
        raise InputError(f"'{typed}' names several compounds; give a SMILES or one of the CAS numbers: {choices}")
    return _as_compound(first)


def _skeleton(compound: KnownCompound) -> list[str]:
    """Return the formula and the connections, which stereoisomers share."""
    return compound.inchi.split("/")[:2]


@cache
def _short_names() -> dict[str, str]:
    path = data_folder("correlation_tables") / "short_names.yaml"
    return {name.lower(): cas for cas, names in parse_yaml(read_text(path), str(path)).items() for name in names}


def _refusal(text: str, name: str) -> str:
    first, *rest = text.split()
    if rest and (is_smiles("".join(text.split())) or (len(first) > 1 and is_smiles(first))):
        return f"'{text}' is not a valid SMILES; it must have no spaces"
    if not _ONLY_IN_NAMES.search(re.sub(r"c{2,}", "c", text)):
        return f"'{text}' is not a valid SMILES, nor a known name; check its brackets, ring numbers and valences"
    nearest = _nearest_names(name)
    advice = f"did you mean {' or '.join(map(repr, nearest))}?" if nearest else "give a SMILES or a CAS number"
    return f"'{text}' is not a name in the catalogue, and not a valid SMILES; {advice}"


def _nearest_names(name: str) -> list[str]:
    """Return the names most like this one, one for each compound. Among equally near names, the commoner wins."""
    matcher, start, end, found = difflib.SequenceMatcher(b=name), name[:2], name[-3:], []
    for compound in known_compounds.every_compound():
        likeness = []
        for other in compound.names:
            if abs(len(other) - len(name)) <= 2 and (other.startswith(start) or other.endswith(end)):
                matcher.set_seq1(other)
                if matcher.quick_ratio() >= 0.8:
                    likeness.append((matcher.ratio() + 0.04 * compound.core, other))
        if likeness:
            found.append(max(likeness))
    best = max(found, default=(0.0, ""))[0]
    near = (other for ratio, other in sorted(found, reverse=True) if ratio >= max(0.8, best - 0.05))
    return list(dict.fromkeys(near))[:_SUGGESTIONS]
