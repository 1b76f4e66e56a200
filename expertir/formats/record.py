"""What a format's reader hands over: numbers and wording as the file has them, not yet judged."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from expertir import limits
from expertir.errors import InputError
from expertir.formats.options import Kind
from expertir.spectra.peaks import Width
from expertir.spectra.spectrum import Floats


class OtherDataError(InputError):
    """Sound data that are no mid-infrared spectrum. Beside a usable spectrum they are passed over with a note."""


@dataclass(frozen=True, eq=False)
class Record:
    """A y of NaN is a value the file leaves out. `kind` is what the file declares, if it does."""

    x: Floats
    y: Floats
    x_label: str = ""
    y_label: str = ""
    title: str = ""
    fields: Mapping[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    kind: Kind | None = None
    widths: tuple[Width | float | None, ...] = ()
    """For a peak table: each peak's width class, or its full width at half height."""
    form: str = ""
    """What the user is told that the input was read as, such as 'JCAMP-DX'."""


def check_count(count: float, name: str) -> int:
    """Return the number of points that a header claims, checked before any memory is taken for them."""
    if not 0 <= count <= limits.POINTS or count != int(count):
        raise InputError(f"{name}: the header claims {count:,.0f} points; the limit is {limits.POINTS:,}")
    return int(count)


def check_found(found: int, claimed: float, name: str) -> None:
    """Raise InputError unless the file holds as many points as its header claims."""
    if found != check_count(claimed, name):
        cause = "cut short" if found < claimed else "damaged"
        raise InputError(
            f"{name}: the header promises {claimed:,.0f} points but the file holds {found:,}; "
            f"it is {cause}, so export it again"
        )


def check_total(spectra: int, points: int, name: str) -> None:
    """Raise InputError if a file's spectra, or all their points, are over the limit."""
    if spectra > limits.SPECTRA_IN_A_FILE:
        raise InputError(f"{name}: {spectra:,} spectra are over the limit of {limits.SPECTRA_IN_A_FILE:,} in one file")
    if points > limits.POINTS_IN_A_FILE:
        raise InputError(f"{name}: its spectra hold more points than the limit of {limits.POINTS_IN_A_FILE:,} in all")
