"""MIXIR's queries and verdicts in plain words, for every front end."""

from expertir.interpreter.trace import Answer
from expertir.interpreter.wording import span
from expertir.irbase.description import ANY_INTENSITY, ANY_WIDTH, rounded
from expertir.mixir.analysis import Component, MixtureAnalysis
from expertir.mixir.concentration.calibration import CalibrationCurve
from expertir.mixir.followups import CLEAR_LEAD, EitherOr
from expertir.mixir.trace import BandAsked, Event, ScoreAdjusted, ScoreAdjustment


def finding(analysis: MixtureAnalysis) -> str:
    """Return the result in a few words, such as 'acetone, water'."""
    names = ", ".join(component.name for component in analysis.present)
    if not names:
        return "no listed compound accounts for this sample"
    return f"{names}, and something that is not listed" if analysis.incomplete else names


def question(asked: BandAsked) -> str:
    """Return words like 'any peak in 1730-1747 (ESTER-ACETATE C=O stretch, 17 when pure; polar-shift)'."""
    band, window = asked.band, asked.window
    about = ", ".join(filter(None, (band.origin, f"{rounded(band.intensity)} when pure")))
    widths = f", {' to '.join(dict.fromkeys(window.widths))}" if window.widths != ANY_WIDTH else ""
    limits = f", intensity {span(asked.limits)}" if asked.limits != ANY_INTENSITY else ""
    other = f", or in {span((band.alternative.low, band.alternative.high))}" if band.alternative else ""
    return f"any peak in {span((window.low, window.high))} ({about}; {window.rule}){widths}{other}{limits}"


def answer(asked: BandAsked) -> str:
    """Return words like 'yes: 1738 (12, average); shared with propyl acetate'."""
    seen = ""
    if asked.peak:
        intensity = f"{asked.peak_intensity:g}" if asked.peak_intensity else ""
        details = ", ".join(filter(None, (intensity, asked.peak.width)))
        seen = f"{asked.peak.position:.0f} ({details})" if details else f"{asked.peak.position:.0f}"
    found = ": ".join(filter(None, (asked.found, "; ".join(filter(None, (seen, asked.remark))))))
    return f"{asked.answer.upper()}, overruled (the spectrum says {found})" if asked.overruled else found


def step(event: Event) -> str:
    """Return what the event did to the log-odds, or in the 1990 scoring to the score; empty if it moved nothing."""
    if event.log_odds is not None:
        if isinstance(event, ScoreAdjusted):
            return f"{event.log_odds:+z.1f}  {event.reason}"
        return "" if event.answer == Answer.CANNOT_TELL else f"{event.log_odds:+z.1f}"
    if isinstance(event, ScoreAdjusted):
        trifling = event.reason == ScoreAdjustment.RANGE and round(event.before, 2) == round(event.after, 2)
        return "" if trifling else f"{event.reason}: {event.before:z.2f} → {event.after:z.2f}"
    change = event.after - event.before
    if not change:
        return ""
    return f"{'add' if event.answer == Answer.YES else 'subtract'} {abs(change):.2f}  → {event.after:z.2f}"


def verdict(component: Component) -> str:
    """Return present, ruled out, look-alike, not confirmed (by the fit) or absent."""
    if component.present:
        return "present"
    if component.ruled_out:
        return "ruled out"
    if component.look_alike:
        return "look-alike"
    return "not confirmed" if component.mixir.present else "absent"


def probability(component: Component) -> str:
    """Return it to two decimals, kept from 0.01 to 0.99 like a group's."""
    return f"{min(max(component.probability, 0.01), 0.99):.2f}"


def linearity(curve: CalibrationCurve) -> str:
    """Return whether a calibration is linear, with the figures that say so."""
    bend = f"{curve.bend:.2g} {curve.constituent.unit}".strip()
    figures = f"the standards lie up to {bend} off a straight line, and {curve.misfit:.0%} of the change in their"
    figures += " spectra is shifts and new shapes, against Beer's law"
    if curve.linear:
        return f"The calibration is linear: {figures}."
    used = "A line with a wider interval" if curve.straight else "A curve through the standards"
    return f"The calibration is not linear: {figures}. {used} was used; standards nearer the sample would narrow it."


def preference(result: EitherOr) -> str:
    """Return the outcome of either/or as a sentence."""
    if result.preferred:
        return f"If only one is there, it is {result.preferred.name}. If both are, it is just the more plentiful."
    return f"Neither leads by {CLEAR_LEAD:.2f} on bands of its own: both may be there, or the peaks cannot tell."
