"""`python -m tests.soak`: the long run. A miss is printed shrunk, and gives exit status 1."""

import argparse
import gc
import sys
from collections import Counter
from contextlib import closing
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from time import monotonic

from tests.soak.batches import BUDGETS, batch
from tests.soak.harness import examine
from tests.soak.jvm import Jvm
from tests.soak.shrinker import shrink

_SUMMARY = """
{programs} programs, the last {in_a_row} in a row with no miss
{runs} distinct runs: {returns} return, {throws} throw, {halts} halt, {endless} repeat, {cut} cut
{verdicts} verdicts, {alarms} alarms, of which no run confirmed {unconfirmed}
{calls} distinct calls"""


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.soak", description=__doc__)
    parser.add_argument("--programs", type=int, default=10_000, help="at least this many")
    parser.add_argument("--seed", type=int, default=0, help="that of the first batch")
    parser.add_argument("--budgets", choices=BUDGETS, help="for all batches; else they take turns")
    options = parser.parse_args()
    gc.set_threshold(500_000)
    counts, start = Counter(), monotonic()
    with TemporaryDirectory() as folder, closing(Jvm(Path(folder))) as jvm:
        for seed in count(options.seed):
            if counts["programs"] >= options.programs:
                break
            each = batch(seed)
            each = each._replace(budgets=BUDGETS.get(options.budgets, each.budgets))
            misses, found = examine(jvm, each)
            counts += found
            counts["in_a_row"] = 0 if misses else counts["in_a_row"] + found["programs"]
            for miss in {miss.program: miss for miss in misses}.values():
                _show(jvm, shrink(jvm, each, miss), miss)
            progress = f"seed {seed}: {counts['programs']} programs in {monotonic() - start:.0f} s"
            print(progress, file=sys.stderr)
    print(_SUMMARY.format_map(counts))
    return counts["in_a_row"] != counts["programs"]


def _show(jvm, small, miss):
    whats = [each.what for each in examine(jvm, small).misses if each[:2] == miss[:2]]
    print(f"MISS in {miss.program}, checked with {len(small.programs) - 1} others: {whats[0]}")
    print(f"{small.budgets}, release {small.release}, entries {small.entries or 'main'}")
    print(*(text for text in small.guidelines if f'"{miss.guideline}"' in text))
    print(small.programs[0], flush=True)


sys.exit(main())
