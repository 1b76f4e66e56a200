"""Keeps weights small in an .npz: a byte a weight for large arrays, and half precision for the rest."""

import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from expertir.errors import InputError
from expertir.files.documents import check_version

SCALE = ":scale"
"""The ending of the keys that hold the scale of each column of a large array."""

_BYTES_FROM_SIZE = 50_000


def packed(key: str, values: np.ndarray) -> dict[str, np.ndarray]:
    """Return the arrays to store for `values`, by key."""
    if values.dtype.kind != "f":
        return {key: values}
    if values.size < _BYTES_FROM_SIZE:
        return {key: values.astype(np.float16)}
    scale = np.abs(values).reshape(-1, values.shape[-1]).max(axis=0).clip(1e-12).astype(np.float32) / 127
    return {key: np.rint(values / scale).astype(np.int8), key + SCALE: scale}


def unpacked(key: str, arrays: Mapping[str, np.ndarray]) -> np.ndarray:
    """Return the array that was stored under `key`, in single precision if it held real numbers."""
    values = arrays[key]
    if key + SCALE in arrays:
        return values * arrays[key + SCALE]
    return values.astype(np.float32) if values.dtype.kind == "f" else values


@contextmanager
def shipped_arrays(path: Path, version: int, subject: str) -> Iterator[Mapping[str, np.ndarray]]:
    """Give the arrays of a file that comes with expertir. `subject` starts the error, as in 'the match model is'."""
    try:
        with np.load(path, allow_pickle=False) as arrays:
            check_version(arrays["version"].item(), version, str(path))
            yield arrays
    except (OSError, KeyError, ValueError, EOFError, zipfile.BadZipFile) as error:
        raise InputError(f"{path}: {subject} missing or damaged; install expertir again") from error
