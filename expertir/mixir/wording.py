"""MIXIR's queries and verdicts in plain words, for every front end."""

from expertir.interpreter.trace import Answer
from expertir.interpreter.wording import span
from expertir.irbase.description import ANY_INTENSITY, ANY_WIDTH, whole
from expertir.mixir.analysis import Component
from expertir.mixir.cycle import ScoreAdjustment
from expertir.mixir.followups import CLEAR_LEAD, EitherOr
from expertir.mixir.trace import BandAsked, ScoreAdjusted


def question(asked: BandAsked) -> str:
    """As in 'any peak in 1730-1747 (ESTER-ACETATE C=O stretch, 17 when pure; polar-shift), intensity 1-9'."""
    band, window = asked.band, asked.window
    about = ", ".join(filter(None, (band.origin, f"{whole(band.intensity)} when pure")))
    widths = f", {' to '.join(dict.fromkeys(window.widths))}" if window.widths != ANY_WIDTH else ""
    limits = f", intensity {span(asked.limits)}" if asked.limits != ANY_INTENSITY else ""
    other = f", or in {span((band.alternative.low, band.alternative.high))}" if band.alternative else ""
    return f"any peak in {span((window.low, window.high))} ({about}; {window.rule}){widths}{other}{limits}"


def answer(asked: BandAsked) -> str:
    """As in 'yes: 1738 (12, average); propyl acetate explains it better'."""
    seen = ""
    if asked.peak:
        details = ", ".join(
            filter(None, (f"{asked.peak_intensity:g}" if asked.peak_intensity else "", asked.peak.width))
        )
        seen = f"{asked.peak.position:.0f}" + f" ({details})" * bool(details)
    found = ": ".join(filter(None, (asked.found, "; ".join(filter(None, (seen, asked.remark))))))
    return f"{asked.answer.upper()}, overruled (the spectrum says {found})" if asked.overruled else found


def step(event: BandAsked | ScoreAdjusted) -> str:
    """What it did to the score; empty if it moved nothing."""
    if isinstance(event, ScoreAdjusted):
        trifling = event.reason == ScoreAdjustment.RANGE and round(event.before, 2) == round(event.after, 2)
        return "" if trifling else f"{event.reason}: {event.before:z.2f} → {event.after:z.2f}"
    change = event.after - event.before
    if not change:
        return ""
    return f"{'add' if event.answer == Answer.YES else 'subtract'} {abs(change):.2f}  → {event.after:z.2f}"


def verdict(component: Component) -> str:
    if component.present:
        return "present"
    return "not confirmed" if component.mixir.present else "absent"


def preference(result: EitherOr) -> str:
    if result.preferred:
        return f"If only one is there, it is {result.preferred.name}. If both are, it is just the more plentiful."
    return f"Neither leads by {CLEAR_LEAD:.2f} on bands of its own: both may be there, or the peaks cannot tell."
