"""The Identify pane of Consult: known compounds ranked against the open spectrum, each with its ledger."""

from dataclasses import replace

from expertir.chemistry.names import look_up_compound
from expertir.errors import UsageError
from expertir.identification.ranking import Identifier
from expertir.web.calls import Call, action
from expertir.web.state import Identifying, Tab
from expertir.web.views.open_spectrum import open_one, with_consulting

FIELDS = ("mass", "has", "lacks", "candidates")


@action
def rank(call: Call, tab: Tab) -> Tab:
    """Rank the catalogue, or the user's candidates. The sample's formula and the user's changes count."""
    own = [look_up_compound(text) for text in call.text("candidates").split(";") if text.strip()]
    identifier = Identifier.of(
        tab.editing.rules,
        libraries=call.bench.in_use(tab.libraries).paths,
        mass=call.whole("mass", 0) if call.text("mass") else None,
        has=call.text("has").split(),
        lacks=call.text("lacks").split(),
        candidates=own or None,
        progress=call.progress.track,
    )
    found = identifier.identify(open_one(tab).consultation)
    given = {name: call.text(name) for name in FIELDS}
    return with_consulting(tab, identifying=Identifying(found, given), pane="identify")


@action
def choose(call: Call, tab: Tab) -> Tab:
    if (state := open_one(tab).identifying) is None:
        raise UsageError("press Rank first")
    place = call.one_of("rank", tuple(range(len(state.found.candidates))), first=1)
    return with_consulting(tab, identifying=replace(state, chosen=place))
