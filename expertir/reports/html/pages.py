"""Self-contained HTML pages. Every value is escaped, and pictures are embedded as images, which run no script."""

import base64
from functools import cache
from typing import TYPE_CHECKING, Any

from expertir import __version__
from expertir.chemistry.structure import draw_svg
from expertir.interpreter import wording
from expertir.reports.plots.figures import render

if TYPE_CHECKING:
    from jinja2 import Environment
    from matplotlib.figure import Figure


def page(template: str, **values: Any) -> str:
    """Return a filled template. `template` is a path in the package, such as reports/html/templates/report.html."""
    return _environment().get_template(template).render(**values)


def figure_image(figure: "Figure") -> str:
    return svg_image(render(figure, "svg"))


def structure_image(smiles: str, width: int = 240, height: int = 160) -> str:
    return svg_image(draw_svg(smiles, width, height).encode())


def svg_image(svg: bytes) -> str:
    """Return a picture as a data: address."""
    return f"data:image/svg+xml;base64,{base64.b64encode(svg).decode()}"


@cache
def _environment() -> "Environment":
    from jinja2 import Environment, PackageLoader, StrictUndefined

    environment = Environment(
        loader=PackageLoader("expertir", "."),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {"version": __version__, "wording": wording, "structure_image": structure_image}
    return environment
