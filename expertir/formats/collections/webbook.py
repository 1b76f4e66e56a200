"""Downloads from the NIST Chemistry WebBook: JCAMP-DX files, and molfiles named after the CAS number."""

from expertir.formats.collections.labels import Label
from expertir.spectra.peaks import Measurement


def molfile_stems(cas: str) -> tuple[str, ...]:
    """Return the names under which the WebBook, or a script that asks it by its identifier, saves a structure."""
    return (f"{cas}-2d", f"{cas}-3d", cas, f"C{cas.replace('-', '')}") if cas else ()


def label_of(measurement: Measurement) -> Label:
    """Return the credit and terms of use, for a file that has the WebBook's own header fields."""
    fields = {key.lstrip("$").replace(" ", ""): value for key, value in measurement.metadata.items()}
    if "nistsource" not in fields:
        return Label()
    terms = " ".join((fields.get("licence") or fields.get("owner", "")).split())
    return Label(fields={"source": f"NIST Chemistry WebBook ({fields['nistsource']})", "licence": terms})
