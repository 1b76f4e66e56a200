"""The names of the compounds that the network recalls."""

from functools import cache

from expertir.files.documents import read_json
from expertir.resources import data_folder

NAMES_FILE = data_folder("knowledgebase") / "network" / "compounds.json"
KIND, VERSION = "network-compounds", 1


@cache
def known_compounds() -> list[str]:
    """Return a name for each of `Recall.points`, in order."""
    return list(read_json(NAMES_FILE, KIND, VERSION)["names"])
