"""Completes each group's ledger with its corrections and limits, and gives the verdict that its sum calls for."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from expertir.assessment.calibration import InputKind
from expertir.assessment.corrections import Correction
from expertir.assessment.results import ABSENT_UP_TO, PRESENT_FROM, Cause, GroupAssessment, Votes
from expertir.assessment.votes import Ballot
from expertir.interpreter.engine.facts import ExclusionFact
from expertir.interpreter.interpretation import Conclusion, Interpretation
from expertir.interpreter.ledger import LedgerLine, LineSource, logistic, logit
from expertir.interpreter.materials import is_mineral
from expertir.interpreter.records import Verdict

_LEAST, _MOST = 0.001, 0.999
_SUREST = logit(_MOST)
_STRANGE_SHARE = 0.4  # of its probability that a group keeps in a strange spectrum: none reaches a half
_WITHOUT_INTENSITIES = -2.5  # log-odds, for a material
_MOVED = 1e-6
_UNCALIBRATED = {Cause.SET, Cause.CHANGED, Cause.SUBGROUP, Cause.STRANGE, Cause.MINERAL}


@dataclass(slots=True)
class _Account:
    """A group's log-odds, with the lines that follow its rule's."""

    log_odds: float
    change: float = 0.0
    """How far the user's overrides and rules moved it."""
    lines: list[LedgerLine] = field(default_factory=list)
    causes: list[Cause] = field(default_factory=list)

    def add(self, source: LineSource, log_odds: float, label: str) -> None:
        self.lines.append(LedgerLine(source, log_odds, label))
        self.log_odds += log_odds

    def hold(self, log_odds: float, source: LineSource, cause: Cause) -> None:
        self.add(source, log_odds - self.log_odds, str(cause))
        self.causes.append(cause)


def assess_groups(
    interpretation: Interpretation,
    corrections: Mapping[str, Correction],
    ballot: Ballot,
    earlier: Mapping[str, GroupAssessment] | None = None,
) -> dict[str, GroupAssessment]:
    """Return the assessment of every group and material by name, parents first. `corrections` are by SMARTS.

    `earlier` is the assessment before the user's changes. Of its families, those that they have not touched are kept.
    """
    conclusions = _touched(interpretation, earlier) if earlier else interpretation.conclusions
    found = {
        name: None if c.functionality.material else corrections.get(c.functionality.smarts)
        for name, c in conclusions.items()
    }
    materials = {name: _probability(one.log_odds) for name, one in interpretation.materials.items()}
    doubt = Cause.STRANGE if ballot.warning else None
    if is_mineral(interpretation.rules, materials, PRESENT_FROM):
        doubt = Cause.MINERAL
    accounts = {name: _account(one, found[name], interpretation, ballot, doubt) for name, one in conclusions.items()}
    if any(account.causes for account in accounts.values()):
        _lift_parents(accounts, conclusions)
    groups = dict(earlier or {})
    for name, conclusion in conclusions.items():
        account, correction, parent = accounts[name], found[name], conclusion.functionality.parent
        probability = _probability(account.log_odds)
        if parent and probability > groups[parent].probability:
            account.hold(accounts[parent].log_odds, LineSource.LIMIT, Cause.PARENT)
            probability = groups[parent].probability
        if parent and groups[parent].verdict == Verdict.ABSENT:
            verdict = Verdict.ABSENT
        else:
            verdict = _verdict(probability, conclusion, account.causes, interpretation, ballot)
        smarts = conclusion.functionality.smarts
        network = round(logistic(ballot.network[smarts]), 3) if smarts in ballot.network else None
        share = correction.library_share if correction else None
        votes = Votes(conclusion.expectation, network, ballot.classifiers.get(smarts), share)
        calibrated = correction is not None and correction.calibrated and _UNCALIBRATED.isdisjoint(account.causes)
        groups[name] = GroupAssessment(
            conclusion, probability, verdict, votes, calibrated, tuple(account.causes), tuple(account.lines)
        )
    return groups


def _touched(interpretation: Interpretation, earlier: Mapping[str, GroupAssessment]) -> Mapping[str, Conclusion]:
    """Return the conclusions of each family in which one is new; all, if a material is, as it may be a mineral."""
    conclusions = interpretation.conclusions
    new = [name for name, one in conclusions.items() if one is not earlier[name].conclusion]
    if any(conclusions[name].functionality.material for name in new):
        return conclusions
    found: dict[str, Conclusion] = {}
    lines = {above for name in new for above in (name, *interpretation.rules.ancestors(name))}
    for name, one in conclusions.items():
        if name in lines or one.functionality.parent in found:
            found[name] = one
    return found


def _account(
    conclusion: Conclusion,
    correction: Correction | None,
    interpretation: Interpretation,
    ballot: Ballot,
    doubt: Cause | None,
) -> _Account:
    """Return a group's account. `doubt` is why no group can be trusted in this spectrum."""
    account = _Account(conclusion.log_odds)
    if conclusion.name in interpretation.overrides.values:
        account.causes.append(Cause.SET)
        return account
    if (ExclusionFact, conclusion.name) in interpretation.memory.held and not conclusion.rests_on_override:
        account.causes.append(Cause.FORMULA)
        return account
    if correction:
        if correction.curve is not None:
            account.add(LineSource.CURVE, correction.curve, ballot.kind.line_label)
        elif correction.rarity:
            account.add(LineSource.PRIOR, correction.rarity, "how often this rule is right on measured spectra")
        if correction.library is not None:
            account.add(LineSource.LIBRARY, correction.library, "nearest library hits")
        if abs(conclusion.log_odds - correction.rules) > _MOVED:
            account.change = conclusion.log_odds - correction.rules
            account.causes.append(Cause.CHANGED)
    if conclusion.functionality.material and ballot.kind == InputKind.POSITIONS:
        account.add(LineSource.LIMIT, _WITHOUT_INTENSITIES, "a long list without intensities fits many materials")
    if doubt and not conclusion.functionality.material:
        account.hold(logit(_probability(account.log_odds) * _STRANGE_SHARE), LineSource.LIMIT, doubt)
    return account


def _lift_parents(accounts: dict[str, _Account], conclusions: Mapping[str, Conclusion]) -> None:
    """Raise the parents of a subgroup that the user raised, unless the user or the formula holds them down."""
    for name in reversed(accounts):
        own, parent = accounts[name], accounts.get(conclusions[name].functionality.parent or "")
        raised = own.change > 0 or Cause.SET in own.causes or Cause.SUBGROUP in own.causes
        if parent and raised and own.log_odds > parent.log_odds:
            held = parent.change < 0 or Cause.SET in parent.causes or Cause.FORMULA in parent.causes
            if not held:
                parent.hold(own.log_odds, LineSource.USER, Cause.SUBGROUP)


def _probability(log_odds: float) -> float:
    return _LEAST if log_odds <= -_SUREST else _MOST if log_odds >= _SUREST else round(logistic(log_odds), 3)


def _verdict(
    probability: float, conclusion: Conclusion, causes: list[Cause], interpretation: Interpretation, ballot: Ballot
) -> Verdict:
    """Return the verdict, and add UNSEEN to `causes` where the bands that are hidden could make the group likely."""
    if probability >= PRESENT_FROM:
        return Verdict.PRESENT
    if probability > ABSENT_UP_TO or Cause.STRANGE in causes:
        return Verdict.UNCERTAIN
    if conclusion.expectation < 0.5 <= conclusion.ceiling and Cause.SET not in causes:
        unseen = logit(conclusion.ceiling) - logit(conclusion.expectation)
        if logit(probability) + unseen >= 0 and not _only_unlisted(conclusion.name, interpretation, ballot):
            causes.append(Cause.UNSEEN)
            return Verdict.UNCERTAIN
    return Verdict.ABSENT


def _only_unlisted(name: str, interpretation: Interpretation, ballot: Ballot) -> bool:
    """Whether the group is unseen only for what a long list leaves out, which its calibration has allowed for."""
    smarts = interpretation.conclusions[name].functionality.smarts
    if ballot.kind not in (InputKind.PEAKS, InputKind.POSITIONS) or smarts not in ballot.network:
        return False
    hiding = {region.reason for region in interpretation.memory.evidence.hidden}
    line = (interpretation.conclusions[one] for one in (name, *interpretation.rules.ancestors(name)))
    return hiding.isdisjoint(finding.reason for one in line for asked in one.asked for finding in asked.findings)
