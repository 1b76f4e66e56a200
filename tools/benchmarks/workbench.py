"""An override in the workbench, from the request to the finished page, against the interpretation that it repeats."""

import tempfile
from itertools import cycle
from pathlib import Path

from expertir.formats.collections.starter import starter_spectrum
from expertir.web.bench import Bench
from expertir.web.server import create_app
from tools.benchmarks.measure import Comparison, best_times

_ADDRESS = "http://127.0.0.1"
_EXAMPLE = "diethyl phthalate"


def run() -> list[Comparison]:
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        client, headers = create_app(bench).test_client(), {"Origin": _ADDRESS}

        def do(action: str, **fields: str) -> None:
            answer = client.post(f"/do/{action}", base_url=_ADDRESS, headers=headers, data=fields).get_json()
            if "error" in answer:
                raise RuntimeError(answer["error"])
            headers["Tab"] = answer["tab"]

        do("opening.example", name=_EXAMPLE)
        answers, spectrum = cycle(("no", "yes")), starter_spectrum(_EXAMPLE)
        ours, bare = best_times(
            lambda: do("consult.overrule", query="ESTER.1", answer=next(answers), group="ESTER"),
            lambda: bench.assessor.assess(spectrum),
            repeats=20,
        )
    return [Comparison("an override and its page, against one assessment", ours, bare, 3)]
