"""Bytes by key, in a folder of limited size. Whatever goes wrong there is only a miss."""

import hashlib
import os
import re
import secrets
import time
import zlib
from contextlib import suppress
from pathlib import Path

from guideforce.errors import InputError

_MIB = 1 << 20
_DEFAULT_MIB = 256
_BLOCK = 4096
"""The least that a file takes up."""
_ABANDONED_SECONDS = 3600
_OURS = re.compile(r"[0-9a-f]{64}(?P<partial>\.[0-9a-f]{16}\.part)?")
_SEAL_BYTES = 32


class Store:
    def __init__(self, folder: Path, limit: int) -> None:
        self._folder = folder
        self._limit = limit

    def get(self, key: str) -> bytes | None:
        file = self._folder / key
        try:
            if not file.is_file() or file.stat().st_size > self._limit:
                return None
            content = file.read_bytes()
        except OSError:
            return None
        seal, packed = content[:_SEAL_BYTES], content[_SEAL_BYTES:]
        if seal != _seal(key, packed):
            return None
        with suppress(OSError):
            os.utime(file)
        return zlib.decompress(packed)

    def put(self, key: str, data: bytes) -> None:
        """A reader sees the old file or the new one. After a power cut, the seal tells."""
        packed = zlib.compress(data, 1)
        if (size := max(_SEAL_BYTES + len(packed), _BLOCK)) > self._limit:
            return
        partial = self._folder / f"{key}.{secrets.token_hex(8)}.part"
        try:
            with suppress(OSError):
                self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
                self._evict(self._limit - size)
                partial.write_bytes(_seal(key, packed) + packed)
                partial.replace(self._folder / key)
        finally:
            with suppress(OSError):
                partial.unlink()

    def _evict(self, room: int) -> None:
        """Keeps the files that were used last. It touches none that is not ours."""
        files = []
        for file in self._folder.iterdir():
            with suppress(OSError):
                if name := _OURS.fullmatch(file.name):
                    found = file.lstat()
                    if not name["partial"]:
                        files.append((found.st_mtime_ns, max(found.st_size, _BLOCK), file))
                    elif time.time() - found.st_mtime > _ABANDONED_SECONDS:
                        file.unlink()
        for _, size, file in sorted(files, reverse=True):
            if (room := room - size) < 0:
                with suppress(OSError):
                    file.unlink()


def user_store() -> Store:
    if not (folder := os.environ.get("GUIDEFORCE_CACHE_DIR")):
        from platformdirs import user_cache_dir

        folder = user_cache_dir("guideforce", appauthor=False)
    limit = os.environ.get("GUIDEFORCE_CACHE_MIB", "").strip() or str(_DEFAULT_MIB)
    if not re.fullmatch("[0-9]{1,12}", limit):
        raise InputError(f"GUIDEFORCE_CACHE_MIB is '{limit}'; give a whole number, such as 256")
    return Store(Path(folder, "reports"), int(limit) * _MIB)


def _seal(key: str, packed: bytes) -> bytes:
    return hashlib.sha256(key.encode() + packed).digest()
