"""Opens Microsoft's OLE container, in which JASCO, Shimadzu and Excel 97 keep their data."""

import io
from collections.abc import Iterable

from expertir.errors import InputError

_SIGNATURE = b"\xd0\xcf\x11\xe0"


def recognises(data: bytes) -> bool:
    return data.startswith(_SIGNATURE)


def read_streams(data: bytes, wanted: Iterable[str], name: str) -> dict[str, bytes]:
    """Return those of the `wanted` streams that stand at the top of the container."""
    import olefile

    damaged = InputError(f"{name}: its OLE container is cut short or damaged; copy or export it again")
    wanted = [stream for stream in wanted if stream.encode("utf-16-le") in data]
    if not wanted:
        return {}
    # olefile believes the sizes in the header, and follows a chain of sectors that loops for as long as they say.
    sector_bits, small_sector_bits = data[30:32], data[32:34]
    counts = (int.from_bytes(data[at : at + 4], "little") for at in (44, 64, 72))
    if sector_bits not in (b"\x09\0", b"\x0c\0") or small_sector_bits != b"\x06\0" or max(counts) > len(data) / 512:
        raise damaged
    try:
        with olefile.OleFileIO(io.BytesIO(data)) as container:
            present = [stream for stream in wanted if container.exists(stream)]
            if max([container.root.size, *map(container.get_size, present)]) > len(data):
                raise damaged
            streams = {stream: container.openstream(stream).read() for stream in present}
            if not streams or any(len(held) != container.get_size(stream) for stream, held in streams.items()):
                raise damaged
            return streams
    except Exception as error:  # olefile lets through whatever a damaged directory leads to
        raise damaged from error
