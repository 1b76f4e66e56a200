"""The prompt of `expertir consult`."""

import os
import sys
from pathlib import Path

from expertir.cli.shared.consultation import value_of
from expertir.cli.shared.overrides import ANSWERS
from expertir.cli.shared.terminal import say, say_lines
from expertir.errors import ExpertirError, UsageError
from expertir.formats.band_lists.parser import parse_band_list
from expertir.interpreter.consultation import Consultation
from expertir.interpreter.consultation_file import save_consultation
from expertir.interpreter.stepper import Pause, Stepper
from expertir.interpreter.trace import Asked
from expertir.reports.text.ledger import ledger_lines
from expertir.reports.text.peaks import peak_lines
from expertir.reports.text.trace import comment_lines, difference_lines, event_lines, heading
from expertir.reports.text.why import explained_ledger, verdict_line

HELP = """\
  Enter               agree, and go on
  y  n  u             answer yes, no or cannot tell yourself
  back                take back the last step or change
  add 1715 9 sharp    add a peak (position, intensity, width)
  remove 1715         remove the nearest peak
  set ESTER present   set a value: present, absent, or 0.01 to 0.99
  peaks   why         show the peak table, or the reasons for this group
  skip                agree with the rest of this group
  save FILE           save the consultation
  done                agree with all the rest, and show the result"""


def read_reply(prompt: str) -> str | None:
    """Return the user's reply, or None on Ctrl-C or at the end of input, so that the work so far is kept."""
    try:
        reply = input(prompt)
    except (EOFError, KeyboardInterrupt):
        say()
        return None
    if not sys.stdin.isatty():
        say(reply)
    return reply.strip()


class Dialogue:
    def __init__(self, stepper: Stepper, overwrite: bool) -> None:
        self._stepper = stepper
        self._overwrite = overwrite
        self._saved: set[Path] = set()

    def run(self) -> Consultation:
        say(f"\nAt each query:\n{HELP}")
        shown: Pause | None = None
        while True:
            pause = self._stepper.pause
            if pause != shown:
                self._show(pause, shown)
            shown = pause
            reply = read_reply(
                "agree? > " if pause else "That was the last query. Enter ends; or back, add, save ... > "
            )
            if reply is None or reply.lower() in ("done", "q", "quit") or not (reply or pause):
                return self._stepper.consultation
            try:
                self._obey(reply, pause)
            except ExpertirError as error:
                say(f"  {error}", "yellow")

    def _show(self, pause: Pause | None, last: Pause | None) -> None:
        if last and (not pause or pause.group.name != last.group.name):
            group = self._stepper.consultation.result.conclusions[last.group.name]
            queries = [number for number, event in enumerate(group.trace) if isinstance(event, Asked)]
            say_lines([*event_lines(group.trace[max(queries, default=-1) + 1 :], comments=False), heading(group)])
        if pause:
            functionality = pause.group.functionality
            if not last or pause.group.name != last.group.name:
                say(f"\n{functionality.name}, {functionality.title}", "bold")
                say_lines(comment_lines(functionality.comment))
            say_lines(event_lines((*pause.before, pause.asked), comments=True))

    def _obey(self, reply: str, pause: Pause | None) -> None:
        now = self._stepper.consultation
        word, _, rest = reply.partition(" ")
        match word.lower(), rest.strip():
            case "", _ if pause:
                self._stepper.advance(passing=(pause.asked.query.id,))
            case answer, "" if answer in ANSWERS and pause:
                query, same = pause.asked.query.id, ANSWERS[answer] == pause.asked.answer
                self._change(now if same else now.overrule(query, ANSWERS[answer]), (query,))
            case "skip" | "s", "" if pause:
                self._stepper.advance(passing=tuple(query.id for query in pause.group.functionality.queries))
            case "why" | "w", "" if pause:
                say_lines([verdict_line(pause.group), *ledger_lines(explained_ledger(now.result, pause.group.name))])
            case "back" | "b", "":
                if not self._stepper.back():
                    raise UsageError("there is nothing to take back")
                self._moved(now)
            case "add", typed if typed:
                for peak in parse_band_list(typed).peaks:
                    self._change(self._stepper.consultation.add_peak(peak))
            case "remove", typed if typed:
                self._change(now.remove_peak(parse_band_list(typed).peaks[0].position))
            case "set", typed if len(words := typed.replace("=", " ").split()) == 2:
                self._change(now.set_value(words[0], value_of(words[1])))
            case "peaks" | "p", "":
                say_lines(peak_lines(now.table))
            case "save", name if name:
                path = Path(os.path.expanduser(name.strip("\"'")))  # noqa: PTH111 (pathlib's fails with no home)
                save_consultation(now, path, overwrite=self._overwrite or path in self._saved)
                self._saved.add(path)
                say(f"  saved as {path}")
            case _:
                say(HELP)

    def _change(self, changed: Consultation, passing: tuple[str, ...] = ()) -> None:
        before = self._stepper.consultation
        self._stepper.advance(changed, passing)
        self._moved(before)

    def _moved(self, before: Consultation) -> None:
        if self._stepper.consultation is not before:
            say_lines(difference_lines(self._stepper.consultation.differences(before)))
