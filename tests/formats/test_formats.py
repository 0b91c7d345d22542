"""Files that users keep must go on working. Never edit a sample: add one for a new format."""

import json
from pathlib import Path

from tests.support import javac

HERE = Path(__file__).parent


def test_the_samples_of_format_1(cli, tmp_path):
    classes = javac(sorted(HERE.rglob("*.java")), tmp_path)
    inputs = sorted(classes.glob("shop/Shop*.class"))
    options = "-cp", classes, "--settings", HERE / "settings-1.toml", "-f", "json"
    status, out, err = cli("check", *inputs, *options)
    assert (status, err) == (0, "")
    report = json.loads(out)
    assert {
        each["entry"]: [f["status"] for f in each["findings"]] for each in report["results"]
    } == {
        "shop.Shop#doAdmin()": ["suppressed"],
        "shop.Shop#doEscaped()": [],
        "shop.Shop#doKnown()": ["baselined"] * 3,
        "shop.Shop#doModelled(shop.Cache)": [],
    }
    assert (report["excluded_entries"], report["stale_baseline"]) == (1, [])


def test_the_examples_of_the_guideline(cli):
    assert cli("guideline", "test", HERE / "guideline-1.toml").status == 0
