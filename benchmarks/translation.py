"""Translates every method of four real jars to FJ: `python -m benchmarks.translation`."""

from dataclasses import dataclass, field
from pathlib import Path
from time import perf_counter

from benchmarks.artifacts import maven_jars
from guideforce.fj.syntax import Gap
from guideforce.fj.validator import problems
from guideforce.fj.walking import terms_of
from guideforce.frontend.loader import load
from guideforce.translate.translator import Translator

JARS = (
    "org.apache.commons:commons-lang3:3.17.0",
    "com.google.guava:guava:33.3.1-jre",
    "com.h2database:h2:2.3.232",
    "com.squareup.okhttp3:okhttp:4.12.0",
)


@dataclass
class Measurement:
    classes: int = 0
    bodies: int = 0
    to_jimple: float = 0.0
    to_fj: float = 0.0
    failures: list[str] = field(default_factory=list)
    """Classes that cannot be read, gaps, and what the validator objects to."""


def measure(jar: Path) -> Measurement:
    result, start = Measurement(), perf_counter()
    with load([jar]) as loader:
        classes = loader.hierarchy.inputs.values()
        methods = [method for info in classes for method in info.methods if loader.body(method)]
        result.classes, result.bodies = len(classes), len(methods)
        result.to_jimple = perf_counter() - start
        result.failures += loader.damaged.values()
        translator = Translator(loader)
        for method in methods:
            start = perf_counter()
            translated = translator.translate(method)
            result.to_fj += perf_counter() - start
            assert translated is not None
            gaps = [term.reason for term in terms_of(translated) if isinstance(term, Gap)]
            result.failures += [f"{method.ref}: {each}" for each in gaps + problems(translated)]
    return result


def main() -> None:
    print("| jar | classes | bodies | failures | to Jimple | to FJ |")
    print("|---|---:|---:|---:|---:|---:|")
    for jar in maven_jars(JARS):
        found = measure(jar)
        print(
            f"| {jar.stem} | {found.classes:,} | {found.bodies:,} | {len(found.failures)}"
            f" | {found.to_jimple:.1f} s | {found.to_fj:.1f} s |"
        )


if __name__ == "__main__":
    main()
