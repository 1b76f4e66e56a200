"""What every result offers in a notebook. `reports.notebook`, which the API imports, says how each kind is shown."""

from abc import ABC, abstractmethod
from functools import singledispatch
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Table = dict[str, list[Any]]
"""Columns of equal length by heading, which hold only text, numbers, booleans and None."""

_LONGEST_REPR = 400


class View(ABC):
    """How one result is shown."""

    @abstractmethod
    def brief(self) -> str:
        """Return what it is of, and what was found."""

    @abstractmethod
    def json(self) -> dict[str, Any]:
        """Return the object that its command prints with --json."""

    @abstractmethod
    def tables(self) -> dict[str, Table]:
        """Return its tables by name."""

    @abstractmethod
    def plot(self, axes: "Axes | None") -> "Axes":
        """Draw it into `axes`, or into a new pyplot figure, and return the axes."""

    @abstractmethod
    def html(self) -> str:
        """Return a fragment of a page, with every value escaped."""


@singledispatch
def view_of(result: object) -> View:
    """Return the view that is registered for this kind of result."""
    raise NotImplementedError(f"a {type(result).__name__} can be shown once a function of `expertir` has been used")


class Displayable:
    """A result that has a short repr, and turns into a dict, tables, a plot or HTML."""

    def __init_subclass__(cls) -> None:
        # @dataclass would add a repr of every field, megabytes long, to a class that has none of its own.
        if "__repr__" not in vars(cls):
            cls.__repr__ = Displayable.__repr__  # type: ignore[method-assign]

    def __repr__(self) -> str:
        try:
            brief = " ".join(view_of(self).brief().split())
        except NotImplementedError:
            return object.__repr__(self)
        brief = "".join(letter for letter in brief[: _LONGEST_REPR + 1] if letter.isprintable())
        return f"<{type(self).__name__} {brief if len(brief) <= _LONGEST_REPR else brief[:_LONGEST_REPR] + '…'}>"

    def _repr_html_(self) -> str:
        return view_of(self).html()

    def to_dict(self) -> dict[str, Any]:
        """Return what the command prints with --json, as `json.loads` would read it."""
        import json

        return json.loads(json.dumps(view_of(self).json()))

    @property
    def tables(self) -> dict[str, Table]:
        """Its tables by name. Each is a dict of columns, which `pandas.DataFrame` takes as it is."""
        return view_of(self).tables()

    def plot(self, ax: "Axes | None" = None) -> "Axes":
        """Draw it into matplotlib axes, by default those of a new pyplot figure, and return the axes."""
        return view_of(self).plot(ax)
