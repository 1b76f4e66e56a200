"""Weighs every band against the whole set of compounds and chooses those to seek (Wythoff, equations 1 to 3)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from expertir.irbase.description import CompoundBand, Description, Phase
from expertir.irbase.tables import Tables
from expertir.spectra.spectrum import Floats

_LEAST_WINDOW_CM = 0.01


@dataclass(frozen=True, eq=False)
class Weighting:
    """Figures for each band of one description."""

    uniqueness: Floats
    """UNIQ: how many windows of the set overlap its own, itself included; a partial overlap counts in part."""
    overlap_weight: Floats
    """IWT: its intensity against that of its rivals."""
    significance: Floats
    """SIG, where the compound's best band has 1. A band that is never sought has 0."""
    chosen: np.ndarray


def weigh(descriptions: Sequence[Description], tables: Tables) -> list[Weighting]:
    """Return a weighting for each description. Vapours are weighed against vapours, and the rest against the rest."""
    weightings: dict[int, Weighting] = {}
    for vapor in (False, True):
        members = [n for n, compound in enumerate(descriptions) if (compound.phase == Phase.VAPOR) == vapor]
        if not members:
            continue
        rows = [(b.window.low, b.window.high, b.intensity) for n in members for b in descriptions[n].bands]
        low, high, intensity = np.array(rows, dtype=float).T
        counted = (intensity >= tables.metarules["peak-threshold"]["least_listed"]).astype(float)
        uniqueness = np.maximum(_overlaps(low, high, counted), 1)
        overlap_weight = intensity / (_overlaps(low, high, intensity * counted) + uniqueness)
        ends = np.cumsum([len(descriptions[n].bands) for n in members])[:-1]
        for n, unique, weight in zip(members, np.split(uniqueness, ends), np.split(overlap_weight, ends), strict=True):
            bands = descriptions[n].bands
            significance = _significance(bands, weight, tables)
            chosen = significance > 0 if vapor else _choose(bands, significance, tables)
            weightings[n] = Weighting(unique, weight, significance, chosen)
    return [weightings[number] for number in range(len(descriptions))]


def _overlaps(low: Floats, high: Floats, values: Floats) -> Floats:
    """Return, for each window i, the sum over all windows n of values[n] times the share of i that n covers.

    That is the mean over window i of one step function, so no pair of windows is ever compared.
    """
    high = np.maximum(high, low + _LEAST_WINDOW_CM)
    edges, place = np.unique(np.concatenate([low, high]), return_inverse=True)
    level = np.cumsum(np.bincount(place, np.concatenate([values, -values])))
    area = np.concatenate([[0], np.cumsum(level[:-1] * np.diff(edges))])
    return (area[place[len(low) :]] - area[place[: len(low)]]) / (high - low)


def _significance(bands: Sequence[CompoundBand], overlap_weight: Floats, tables: Tables) -> Floats:
    rule = tables.metarules["significance"]
    sought = np.array([band.major is not None for band in bands])
    intensity = np.array([band.intensity for band in bands])
    attenuation = np.where([band.uncertain for band in bands], rule["attenuation"], 1.0)
    combined = rule["overlap_weight"] * _scaled(overlap_weight * sought)
    combined += rule["intensity_weight"] * _scaled(intensity * sought)
    return _scaled(combined * attenuation)


def _scaled(values: Floats) -> Floats:
    return values / (values.max() or 1.0)


def _choose(bands: Sequence[CompoundBand], significance: Floats, tables: Tables) -> np.ndarray:
    rule = tables.metarules["c-h-stretch"]
    low, high = rule["region_cm"]
    eligible = significance > 0
    others = eligible & np.array([not low <= band.position <= high for band in bands])
    if others.sum() >= rule["least_other_bands"]:
        eligible = others
    best = np.argsort(-significance * eligible, kind="stable")[: int(tables.metarules["band-choice"]["most_bands"])]
    return eligible & np.isin(np.arange(len(bands)), best)
