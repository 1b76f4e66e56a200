"""Walks through plain text, gathering bands with their strengths, until the list ends."""

import re
from dataclasses import dataclass, field

from expertir import limits
from expertir.errors import InputError
from expertir.formats.band_lists import context
from expertir.formats.band_lists.extent import BRACKET, Stretch
from expertir.formats.band_lists.markup import UNIT
from expertir.formats.band_lists.words import belongs_in_a_list, known_words, may_be_a_label
from expertir.formats.sample_state import sample_from_words
from expertir.spectra.sample import Sample

LOWEST_CM, HIGHEST_CM = 150, 5000

_WIDEST_BAND_CM = 1600
_USUAL_END_CM = 400
_LARGEST_COUNT = 12
_TOKEN = re.compile(
    rf"(?P<bracket>{BRACKET})|(?P<number>\d+(?:\.\d+)?|(?<![{UNIT})] )\.\d+)(?: ?- ?(?P<to>\d{{3,4}}(?:\.\d+)?))?"
    rf"|(?P<stop>[,;\n|]|/(?= ?\d)|\.(?!\S)|(?<={UNIT} )\.|\band\b)|(?P<unit>{UNIT})"
    r"|(?P<word>[^\s\d,;()~≈:=.|][^\s,;()]*|[()])",
    re.ASCII,
)
_COUNT = re.compile(r" ?[x×](?![a-z])|[A-Z°]|(?:, ?\d)*-[^\W\d]| (?:H|adj\w*|bands?|peaks?|isolated|neighbou?ring)\b")
_IN_BRACKETS = re.compile(r" *(\d+(?:\.\d+)?) ?(?:% ?T?)? *(?:$|,? *(?P<next>[^\s\d,.][^\s,;]*))")


@dataclass
class TypedBand:
    position: float
    span: float = 0
    words: list[str] = field(default_factory=list)
    """Its strength and width, as known words."""
    numbers: list[float] = field(default_factory=list)
    """Its intensity, and then its width code."""
    perhaps_a_count: bool = False
    """Whether the first number stands before an assignment, as in '2 C=O'."""
    set_apart: bool = False
    """Whether a comma stands between the position and the first number."""


@dataclass
class ScannedList:
    heading: str = ""
    bands: list[TypedBand] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)
    """Numbers that the text shows to be no bands."""
    closing: str = ""
    """The words that follow the last band at once, which may name the sample state."""
    rest: str = ""
    """The text after the list."""
    another_follows: bool = False
    """Whether `rest` is a list for another sample state."""


@dataclass
class _Gap:
    """What has been passed since the last band."""

    stops: str = ""
    closed: bool = False
    """Whether cm⁻¹ was among it."""
    words: list[str] = field(default_factory=list)
    """All that could be the label of other data: those after a stop or the unit."""
    assignment: list[str] = field(default_factory=list)
    """The unknown words that follow the band at once."""
    pending: list[str] = field(default_factory=list)
    """Strengths after a stop. They belong to the next band if it comes before another stop."""
    start: int | None = None
    """Where the text stopped being about the last band."""
    new_state: bool = False


def scan(stretch: Stretch, where: str) -> ScannedList:
    """Return the list at the start of a stretch of plain text. Raises InputError for a slip inside the list."""
    return _Scanner(stretch, where).run()


class _Scanner:
    def __init__(self, stretch: Stretch, where: str) -> None:
        self.text, self.in_brackets, self.where = stretch.text, stretch.in_brackets, where
        self.found = ScannedList(stretch.text)
        self.bands = self.found.bands
        self.gap = _Gap()
        self.units = 0
        self.shared: list[str] = []  # the strength of a whole run, as in 'strong bands at 1715, 1240'
        self.leading: list[str] = []  # the strength before the first band
        self.denied_until = -1
        self.last_end = 0
        self.usual_stops = ""  # what stood between the last two bands
        self.labelled = False  # whether the assignments stand before their bands

    def run(self) -> ScannedList:
        for token in _TOKEN.finditer(self.text):
            if not self._take(token):
                self.found.rest = self.text[token.start() if self.gap.start is None else self.gap.start :]
                break
        else:
            self._settle_pending()
            self.found.rest = "" if self.gap.start is None else self.text[self.gap.start :]
        self.found.closing = re.split(r";|\. [A-Z]|\n", self.text[self.last_end :].lstrip(f" {UNIT}"))[0]
        if self.leading and len(self.bands) > 1 and not self.bands[-1].words and len(self.bands[0].words) > 1:
            words = [self.leading, self.bands[0].words[len(self.leading) :], *(band.words for band in self.bands[1:])]
            for band, own in zip(self.bands, words, strict=False):  # as in 's 1715 m 1600', without commas
                band.words = own
        return self.found

    def _take(self, token: re.Match[str]) -> bool:
        """Take a token, and return whether the list goes on."""
        gap = self.gap
        if token["number"]:
            return self._number(token)
        if token["word"]:
            return self._word(token)
        if token["bracket"]:
            self._bracket(token)
        elif token["unit"]:
            gap.closed, self.units = True, self.units + bool(self.bands)
        else:
            self._stop(token[0], token.end())
        return True

    def _stop(self, stop: str, end: int) -> None:
        self._settle_pending()
        if stop[0] not in self.gap.stops:
            self.gap.stops += stop[0]
        self.gap.start = end if self.gap.start is None else self.gap.start

    def _settle_pending(self) -> None:
        """Give the last band the strengths that stand between two commas after it, as in '1715, s, 1600'."""
        gap = self.gap
        if self.bands and not set(gap.stops) & set(".;") and all(map(known_words, gap.words)):
            self.bands[-1].words += gap.pending
        gap.pending = []

    def _word(self, token: re.Match[str]) -> bool:
        word, gap = token[0], self.gap
        known = known_words(word.rstrip(":="))
        if not self.bands:
            if (word.islower() or len(word) > 3) and not self.text[token.start() - 1 : token.start()].isdigit():
                gap.pending += known
            return True
        band = self.bands[-1]
        if word in "()":
            if gap.closed or gap.words or (self.in_brackets and word == ")"):
                return False
            raise InputError(f"{self.where}: a bracket near {band.position:g} has no partner")
        if re.match(r"[-+]\d+(?:\.\d+)?$", word) and not (gap.closed or gap.words or gap.stops.strip(",")):
            raise InputError(
                f"{self.where}: '{word[:20]}' after {band.position:g} is neither a position nor an intensity"
            )
        if gap.stops or (gap.closed and (gap.words or not known)):
            gap.start = token.start() if gap.start is None else gap.start
            gap.words.append(word)
            gap.pending += known
        elif known and not gap.assignment:  # after an assignment, letters belong to it: in 'NO2 s', s is symmetric
            band.words += known
        elif band.numbers and not gap.assignment and word.isalpha() and word.islower() and not belongs_in_a_list(word):
            raise InputError(
                f"{self.where}: '{word[:20]}' after {band.position:g} is no width; write sharp, average or broad"
            )
        else:
            gap.assignment.append(word)
        if word.endswith(".") and re.match(r" [A-Z][a-z]", self.text[token.end() : token.end() + 3]):
            self._stop(".", token.end())
        return True

    def _bracket(self, token: re.Match[str]) -> None:
        inside, gap = token[0][1:-1], self.gap
        words = _words_in(inside)
        if not self.bands or gap.stops.strip(",") or gap.words:
            gap.pending += words if all(map(known_words, re.split(r"[\s,]+", inside))) else []
            gap.new_state |= bool(set(gap.stops) & set(";.\n")) and sample_from_words(inside[:100]) != Sample()
            return
        band = self.bands[-1]
        if gap.stops and self.leading:
            gap.pending += words
            return
        band.words += words
        if beside := re.search(r"(?:sh|shoulder)\.?,? (?:at )?(\d{3,4})\b|\b(\d{3,4}),? ?(?:sh|shoulder)\b", inside):
            band.words = [word for word in band.words if word not in ("sh", "shoulder")]
            self.bands.insert(-1, TypedBand(float(beside[1] or beside[2]), words=["sh"]))
        elif (number := _IN_BRACKETS.match(inside)) and not _COUNT.match(inside, number.end(1)):
            assigned = bool(number["next"]) and not known_words(number["next"])
            if float(number[1]) >= LOWEST_CM:
                self.found.skipped.append(number[1])
            elif not band.numbers and (not assigned or "," in number[0] or "%" in number[0]):
                band.numbers.append(float(number[1]))
                band.perhaps_a_count = assigned

    def _number(self, token: re.Match[str]) -> bool:
        low, high = sorted((float(token["number"]), float(token["to"] or token["number"])))
        start, end = token.span()
        if len(self.bands) + len(self.found.skipped) > limits.PEAKS:
            raise InputError(f"{self.where}: its numbers are over the limit of {limits.PEAKS:,} peaks")
        if low < LOWEST_CM and not (token["to"] and high > HIGHEST_CM / 2):
            return not self.bands or self._small_number(token)
        if context.has_other_unit(self.text, end):
            return not self.bands
        if context.is_a_name(self.text, start, end, not self.bands) or high - low > _WIDEST_BAND_CM:
            if not self.bands:
                self.found.skipped.append(token[0])
            return not self.bands
        joined = (
            self.text[self.denied_until : start].strip(f" {UNIT}") in ("or", "nor") if self.denied_until > 0 else False
        )
        if joined or context.is_denied(self.text, start, end):
            self.found.skipped.append(token[0])
            self.denied_until, self.gap.pending = end, []
            return True
        if self.bands and not self._carries_on(token):
            return False
        if high > HIGHEST_CM:
            raise self._no_position(token)
        self._add(TypedBand((low + high) / 2, high - low), start)
        self.last_end = end
        return True

    def _add(self, band: TypedBand, start: int) -> None:
        gap = self.gap
        if not self.bands:
            self.found.heading, self.leading = self.text[:start], list(gap.pending)
            last = "".join(self.text[:start].split()[-1:])
            self.labelled = belongs_in_a_list(last) and not re.search(r"IR|max|^\W*$|^at$", last)
        if gap.words or gap.pending or ";" in gap.stops:
            plural = re.search(
                r"(?:[a-z]{4} ?:|(?:bands|peaks|absorptions)(?: at)?) ?$", self.text[max(start - 20, 0) : start]
            )
            self.shared = list(gap.pending) if plural else []
        band.words = list(gap.pending or self.shared)
        if gap.words:  # prose may come back to a band
            self.bands[:] = [earlier for earlier in self.bands if earlier.position != band.position or earlier.words]
        self.bands.append(band)
        self.usual_stops = gap.stops if len(self.bands) > 1 else ";"
        self.gap = _Gap()

    def _carries_on(self, token: re.Match[str]) -> bool:
        """Return whether a number in the range of bands still belongs to the list."""
        gap = self.gap
        if gap.new_state:
            self.found.another_follows = True
            return False
        words = (
            gap.words
            if gap.stops or gap.closed
            else [word for word in gap.assignment if not word.isalpha() or not word.islower()]
        )
        strange = not all(map(belongs_in_a_list, words))
        if strange and not gap.closed and "." not in gap.stops and words[-1] in ("at", "near", "around", "about"):
            strange = False
        if (
            gap.words
            and not self.labelled
            and self.text[: token.start()].rstrip(" :=").endswith(gap.words[-1].rstrip(":="))
        ):
            strange |= may_be_a_label(gap.words[-1])
        if (gap.closed or set(gap.stops) & set(";.\n")) and context.run_has_other_unit(self.text, token.start()):
            return False
        list_closed = gap.closed and self.units < len(self.bands)
        qualified = re.match(r" ?(?:\((?!\d)|v?[smw]\b|br\b)", self.text[token.end() : token.end() + 5])
        ended = ("." in gap.stops and (gap.closed or bool(words))) or (
            list_closed and bool(set(gap.stops) & set(";\n")) and not qualified
        )
        # Few instruments reach below 400 cm⁻¹, but masses, melting points and carbon shifts lie there.
        apart = gap.closed or bool(gap.words) or bool(set(gap.stops) & set(";.") - set(self.usual_stops))
        if apart and not qualified and float(token["number"]) < _USUAL_END_CM <= self.bands[-1].position:
            ended |= not any(re.search(r"\w[-=≡]\w|^ν", word) for word in gap.words)
        return not (strange or ended) or context.unit_follows(self.text, token.start())

    def _small_number(self, token: re.Match[str]) -> bool:
        """Take an intensity, a width code or a count, and return whether the list goes on."""
        gap, band, value = self.gap, self.bands[-1], float(token["number"])
        after = self.text[token.end() : token.end() + 40]
        list_closed = gap.closed and self.units < len(self.bands)
        is_count = value <= _LARGEST_COUNT and value.is_integer()
        if is_count and not list_closed and (_COUNT.match(after) or gap.assignment or (gap.words and not gap.closed)):
            return True
        if not gap.stops and not gap.closed and re.match(r"-[a-z]", after):  # a locant, as in '17-ketone'
            return True
        in_percent = not gap.stops and after.lstrip().startswith("%")
        if (
            list_closed
            or gap.words
            or set(gap.stops) & set(";.")
            or (context.has_other_unit(self.text, token.end()) and not in_percent)
        ):
            return False
        following = re.match(r" ([^\W\d][^\s,;]*)", after)
        assigned = following is not None and not known_words(following[1]) and following[1] != "and"
        if is_count and assigned and band.words:
            return True
        if token["to"] or value > 110 or len(band.numbers) > 1 or band.words:
            raise self._no_position(token)
        if not band.numbers:
            band.perhaps_a_count, band.set_apart = is_count and assigned, bool(gap.stops)
        band.numbers.append(value)
        self.gap = _Gap()
        return True

    def _no_position(self, token: re.Match[str]) -> InputError:
        return InputError(f"{self.where}: {token[0][:20]} is not a mid-infrared band position; mend it or take it out")


def _words_in(bracket: str) -> list[str]:
    """Return the strength and width words that begin each part of '(br s, O-H)'."""
    words: list[str] = []
    for part in re.split(r"[,;]", re.sub(r"\([^()]*\)", "", bracket)):
        for word in re.sub(r"^ *[\d.]+ ", "", part).split():
            if not (known := known_words(word)):
                break
            words += known
    return words
