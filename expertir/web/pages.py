"""A tab's state as HTML. Jinja escapes every value, so titles, names and comments stay text."""

import json
from functools import cache, lru_cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from expertir.formats.collections.starter import credit_line
from expertir.interpreter import wording
from expertir.interpreter.ledger import logistic
from expertir.interpreter.trace import Answer
from expertir.reports.group_tree import shown
from expertir.reports.html.pages import structure_image
from expertir.reports.text.groups import strength_of
from expertir.spectra.sample import State
from expertir.web import plots
from expertir.web.calls import Call
from expertir.web.messages import for_page
from expertir.web.state import Tab
from expertir.web.views import consult, files, identify, libraries, mixtures, opening, page, rules, search, teach, tools

_VIEWS = {
    view.__name__.rpartition(".")[2]: view for view in (consult, files, search, mixtures, libraries, rules, teach)
}
_ONLY_ACTIONS = (identify, tools)  # importing a module is what lets pages call its actions


def render(call: Call, tab: Tab) -> str:
    """Return the tab's view, or the Open page where there is nothing to show yet."""
    empty = not tab.files if tab.view == "files" else tab.consulting is None and tab.view in ("consult", "mixtures")
    name, view = ("opening", opening) if tab.opening or empty else (tab.view, _VIEWS[tab.view])
    warnings = [call.bench.store.problem, *call.bench.in_use(tab.libraries).problems.values()]
    frame = {"tab": tab, "views": page.VIEWS, "warnings": list(filter(None, warnings)), "empty": empty}
    return _environment().get_template(f"{name}.html").render(frame, **view.show(call, tab))


@lru_cache(maxsize=4096, typed=True)
def _does(action: str, /, **fields: object) -> Markup:
    """Return the attributes that make a button send an action with these fields."""
    attributes = Markup('type="button" data-do="{}"').format(action)
    return attributes + Markup(' data-with="{}"').format(json.dumps(fields)) if fields else attributes


@lru_cache(maxsize=8)
def _option_list(names: tuple[str, ...]) -> Markup:
    return Markup().join(Markup("<option>{}</option>").format(name) for name in sorted(names))


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("expertir.web"),
        autoescape=True,
        auto_reload=False,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {"wording": wording, "shown": shown, "Answer": Answer, "State": State}
    environment.globals |= {"does": _does, "option_list": _option_list, "logistic": logistic}
    environment.globals |= {"strength_of": strength_of, "credit_line": credit_line}
    environment.filters |= {"for_page": for_page, "plot_attribute": plots.attribute, "tuple": tuple}
    environment.filters["signed"] = lambda log_odds: f"{log_odds:+z.1f}".replace("-", "−")
    environment.globals["structure_image"] = lru_cache(maxsize=256)(structure_image)
    environment.tests["kind"] = lambda value, name: type(value).__name__ == name
    return environment
