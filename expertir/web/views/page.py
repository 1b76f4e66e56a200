"""Moving between the views."""

from dataclasses import replace

from expertir.errors import UsageError
from expertir.web.calls import Call, action
from expertir.web.state import Tab

VIEWS = ("consult", "search", "mixtures", "rules", "teach")


@action
def load(call: Call, tab: Tab) -> Tab:
    return tab


@action
def go(call: Call, tab: Tab) -> Tab:
    if call.text("view") not in VIEWS:
        raise UsageError(f"there is no view '{call.text('view')}'")
    return replace(tab, view=call.text("view"), opening=False)
