"""An override in the workbench against a full interpretation there, each from the request to the finished page."""

import tempfile
from contextlib import closing
from pathlib import Path
from time import process_time

from expertir.web.bench import Bench
from expertir.web.server import create_app
from tools.benchmarks.measure import Comparison

_ADDRESS = "http://127.0.0.1"
_OVERRIDES = {
    "diethyl phthalate": "ESTER.carbonyl",
    "pentyl acetate": "ESTER.alkyl-c-o",
    "acetone": "KETONE.carbonyl",
}
_REPEATS = 8


def run() -> list[Comparison]:
    """Return the least CPU times, averaged over three spectra. The store's commit is inside both."""
    opening: dict[str, list[float]] = {name: [] for name in _OVERRIDES}
    overriding: dict[str, list[float]] = {name: [] for name in _OVERRIDES}
    with tempfile.TemporaryDirectory() as folder, closing((bench := Bench(Path(folder))).store):
        client, headers = create_app(bench).test_client(), {"Origin": _ADDRESS}

        def seconds(action: str, **fields: str) -> float:
            start = process_time()
            response = client.post(f"/do/{action}", base_url=_ADDRESS, headers=headers, data=fields)
            spent, answer = process_time() - start, response.get_json()
            if "error" in answer:
                raise RuntimeError(answer["error"])
            headers["Tab"] = answer["tab"]
            return spent

        for name, query in _REPEATS * [*_OVERRIDES.items()]:
            opening[name].append(seconds("opening.example", name=name))
            group = query.partition(".")[0]
            seconds("consult.group", name=group)  # its ledger holds the button that overrules
            overriding[name].append(seconds("consult.overrule", query=query, answer="no", group=group))
            seconds("files.close", number="1")
    ours, full = (sum(map(min, times.values())) / len(times) for times in (overriding, opening))
    return [Comparison("an override and its page, against opening the spectrum", ours, full, 1 / 5)]
