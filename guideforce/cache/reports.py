"""A check that is answered from the cache where it can be."""

import os
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import msgspec

from guideforce.cache.keys import ReplacedError, add_libraries, settings_of, with_classes
from guideforce.cache.shelf import Shelf
from guideforce.cache.snapshot import Snapshot, TooMuchError
from guideforce.cache.store import user_store
from guideforce.checker.options import Options
from guideforce.errors import InputError
from guideforce.report.model import OUT_OF_TIME, Report

_UNCACHEABLE = (OSError, ValueError, InputError, TooMuchError, ReplacedError)
"""The check goes on without the cache, and says itself if something is wrong with its inputs."""


class _Entry(msgspec.Struct):
    named: list[bytes]
    """The paths that manifests name."""
    digest: str
    """Of what the key stands for, and of those paths."""
    report: Report


def cached_check(options: Options) -> Report:
    if not options.use_cache:
        return _fresh(options)
    store = user_store()
    shelf = None
    with suppress(*_UNCACHEABLE):
        settings = settings_of(options)
        before = with_classes(settings, options)
        key = before.digest
        if stored := store.get(key):
            entry = msgspec.msgpack.decode(stored, type=_Entry)
            if _with(before.copy(), entry.named).digest == entry.digest:
                return entry.report
        named = _add_named(before, options)
        shelf = Shelf(store, settings.digest)
    report = _fresh(replace(options, shelf=shelf))
    if shelf and all(result.reason != OUT_OF_TIME for result in report.results):
        with suppress(*_UNCACHEABLE):
            # An edit during the analysis spoils the report, even one that was undone.
            after = _with(with_classes(settings_of(options), options), named)
            if (after.digest, after.stamps) == (before.digest, before.stamps):
                shelf.commit()
                store.put(key, msgspec.msgpack.encode(_Entry(named, before.digest, report)))
    return report


def _fresh(options: Options) -> Report:
    from guideforce.checker.checking import run_check

    return run_check(options)


def _add_named(snapshot: Snapshot, options: Options) -> list[bytes]:
    from guideforce.frontend.libraries import named_by_manifests

    named = []
    for path in named_by_manifests([*options.inputs, *options.classpath]):
        add_libraries(snapshot, [path])
        named.append(os.fsencode(path))
    return named


def _with(snapshot: Snapshot, named: list[bytes]) -> Snapshot:
    add_libraries(snapshot, (Path(os.fsdecode(name)) for name in named))
    return snapshot
