"""A tab's state as HTML. Jinja escapes every value, so titles, names and comments stay text."""

from functools import cache, lru_cache

from jinja2 import Environment, PackageLoader, StrictUndefined

from expertir.interpreter import wording
from expertir.interpreter.trace import Answer
from expertir.reports.group_tree import shown
from expertir.reports.html.pages import structure_image
from expertir.spectra.sample import State
from expertir.web.calls import Call
from expertir.web.state import Tab
from expertir.web.views import consult, mixtures, opening, page, rules, search, teach

_VIEWS = {"consult": consult, "search": search, "mixtures": mixtures, "rules": rules, "teach": teach}


def render(call: Call, tab: Tab) -> str:
    opens = tab.opening or (tab.consulting is None and tab.view in ("consult", "mixtures"))
    name, view = ("opening", opening) if opens else (tab.view, _VIEWS[tab.view])
    return _environment().get_template(f"{name}.html").render(tab=tab, views=page.VIEWS, **view.show(call, tab))


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("expertir.web"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {"wording": wording, "shown": shown, "Answer": Answer, "State": State}
    environment.globals["structure_image"] = lru_cache(maxsize=256)(structure_image)
    environment.tests["kind"] = lambda value, name: type(value).__name__ == name
    return environment
