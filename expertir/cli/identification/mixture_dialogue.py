"""The prompt of `expertir mixture --consult`, with the replies of `expertir consult`."""

from expertir.cli.identification.mixture_options import score_of
from expertir.cli.shared.dialogue import read_reply
from expertir.cli.shared.overrides import ANSWERS
from expertir.cli.shared.terminal import say, say_lines
from expertir.errors import ExpertirError, UsageError
from expertir.interpreter.overrides import Overrides
from expertir.mixir.steps import Step, moves
from expertir.reports.text.mixture_questions import event_lines, move_lines, trace_heading, trace_lines
from expertir.reports.text.peaks import peak_lines

HELP = """\
  Enter               agree, and go on
  y  n  u             answer yes, no or cannot tell yourself
  back                take back the last step or change
  set acetone absent  set a score: present, absent, or -1 to 1
  peaks   why         show the peak table, or the whole trace of this compound
  skip                agree with the rest of this compound
  done                agree with all the rest, and show the result"""


def consult(step: Step) -> Overrides:
    say(f"At each query:\n{HELP}")
    shown = ("", "")
    while True:
        if (pause := step.pause) and shown != (pause[0].name, pause[1].id):
            if shown[0] != pause[0].name:
                say()
                say_lines([trace_heading(pause[0])])
            say_lines(event_lines([pause[1]]))
        shown = (pause[0].name, pause[1].id) if pause else ("", "")
        reply = read_reply("agree? > " if pause else "That was the last query. Enter ends; or back, set ... > ")
        if reply is None or reply.lower() in ("done", "q", "quit") or not (reply or pause):
            say()
            return step.scores.overrides
        try:
            before, step = step, _obey(reply, step)
            if step.scores is not before.scores:
                say_lines(move_lines(moves(before.scores, step.scores)))
        except ExpertirError as error:
            say(f"  {error}", "yellow")


def _obey(reply: str, step: Step) -> Step:
    pause = step.pause
    word, _, rest = reply.partition(" ")
    match word.lower(), rest.strip():
        case "", _ if pause:
            return step.agree(pause[1].id)
        case answer, "" if answer in ANSWERS and pause:
            same = ANSWERS[answer] == pause[1].answer
            return step.agree(pause[1].id) if same else step.overrule(pause[1].id, ANSWERS[answer])
        case "skip" | "s", "" if pause:
            return step.agree(*(asked.id for asked in pause[0].asked))
        case "back" | "b", "":
            if not step.earlier:
                raise UsageError("there is nothing to take back")
            return step.earlier
        case "set", typed if len(words := typed.rsplit(maxsplit=1)) == 2:
            return step.set_score(words[0].strip("\"'"), score_of(words[1]))
        case "why" | "w", "" if pause:
            say_lines(trace_lines(pause[0]))
        case "peaks" | "p", "":
            say_lines(peak_lines(step.scores.table))
        case _:
            say(HELP)
    return step
