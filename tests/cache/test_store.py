"""The cache's folder: its limit, and whatever may happen to it."""

import errno
import os
import random
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from guideforce.cache.store import Store

A, B, C = "a" * 64, "b" * 64, "c" * 64


def noise(size):
    return random.Random(size).randbytes(size)


def test_the_least_recently_used_goes_first(tmp_path):
    store = Store(tmp_path, 25_000)
    for time, key in enumerate((A, B)):
        store.put(key, noise(10_000))
        os.utime(tmp_path / key, (time, time))
    assert store.get(A) == noise(10_000)
    store.put(C, noise(10_000))
    store.put(B, noise(30_000))
    assert sorted(file.name for file in tmp_path.iterdir()) == [A, C]


def test_eviction_takes_abandoned_files_but_none_of_others(tmp_path):
    abandoned, in_use = (tmp_path / f"{key}.{'0' * 16}.part" for key in (A, B))
    for file in (abandoned, in_use, tmp_path / "notes"):
        file.write_bytes(noise(10_000))
    os.utime(abandoned, (0, 0))
    Store(tmp_path, 5000).put(C, b"")
    assert {file.name for file in tmp_path.iterdir()} == {in_use.name, "notes", C}


def test_any_damage_is_a_miss(tmp_path):
    store, file = Store(tmp_path, 1 << 20), tmp_path / A
    store.put(A, b"a report")
    good = file.read_bytes()
    for at in range(len(good)):
        for damaged in (good[:at], good[:at] + bytes([good[at] ^ 1]) + good[at + 1 :]):
            file.write_bytes(damaged)
            assert store.get(A) is None
    (tmp_path / B).write_bytes(good)
    os.mkfifo(tmp_path / C)
    assert store.get(B) is None and store.get(C) is None


def test_writers_and_readers_at_once(tmp_path):
    def work(number):
        store, key = Store(tmp_path, 120_000), (A, B, C)[number % 3]
        store.put(key, key.encode() + noise(50_000))
        return store.get(key) in (None, key.encode() + noise(50_000))

    with ThreadPoolExecutor(6) as pool:
        assert all(pool.map(work, range(120)))
    assert not list(tmp_path.glob("*.part"))


def test_a_damaged_cache_is_repaired(project, cache):
    fresh = project.check()
    (file,) = (cache / "reports").iterdir()
    file.write_bytes(b"damaged")
    assert project.check() == fresh
    assert project.is_cached()


@pytest.mark.parametrize("code", [errno.ENOSPC, errno.EROFS, errno.EACCES])
def test_a_full_or_read_only_cache_changes_nothing(project, cache, monkeypatch, code):
    def fail(path, data):
        if code == errno.ENOSPC:
            path.write_text("half")
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(Path, "write_bytes", fail)
    assert project.check() == project.check("--no-cache")
    assert not list((cache / "reports").iterdir())


def test_a_file_in_place_of_the_cache_changes_nothing(project, cache):
    cache.write_text("a file")
    assert project.check() == project.check("--no-cache")


def test_the_limit_can_be_set(project, cache, monkeypatch):
    monkeypatch.setenv("GUIDEFORCE_CACHE_MIB", "0")
    assert project.check().status in (0, 1) and not cache.exists()
    monkeypatch.setenv("GUIDEFORCE_CACHE_MIB", "1G")
    assert "GUIDEFORCE_CACHE_MIB is '1G'" in project.check().err
