"""The general bands of correlation_tables/skeleton.yaml, which belong to no functionality."""

from functools import cache

from expertir.concise.bands import Band, parse_bands
from expertir.files.documents import parse_yaml
from expertir.files.text import read_text
from expertir.resources import data_folder


@cache
def skeleton_bands() -> dict[Band, str]:
    """Each with the SMARTS of the structures that show it."""
    path = data_folder("correlation_tables") / "skeleton.yaml"
    text = read_text(path)
    groups = parse_yaml(text, str(path))["groups"]
    return {band: groups[band.group] for band in parse_bands(text, str(path)).values()}
