"""Random library methods: whatever reaches the sink in a run on the JVM must be flagged."""

import os
import random

import pytest

from tests.summaries.harness import Harness, flagged, jar_of, unmodelled

METHODS = 30
ROUNDS = int(os.environ.get("GUIDEFORCE_SUMMARY_ROUNDS", "1"))
PLACES = ("a", "b", "x", "y", "this.f", "this.g")
SIMPLE = (
    "{p} = {e};",
    "{p} = {e};",
    "{p} = {e};",
    "{p} = hook.apply({e});",
    "hook.apply({e});",
    "text.append({e});",
    "set({e});",
    "if ({c}) return {e};",
    "if ({c}) throw new IllegalStateException({e});",
)
COMPOUND = (
    "if ({c}) {{ {s} }}",
    "if ({c}) {{ {s} }} else {{ {t} }}",
    "for (int i{d} = 0; i{d} < 3; i{d}++) {{ {s} {t} }}",
    "for (int i{d} = 0; i{d} < 3; i{d}++) {{ {s} if ({c}) break; {t} }}",
    "try {{ {s} }} catch (RuntimeException e{d}) {{ {p} = e{d}.getMessage(); {t} }}",
    "try {{ {s} }} catch (IllegalStateException e{d}) {{ {t} }}",
    "try {{ {s} }} finally {{ {t} }}",
    "switch (bits & 3) {{ case 0: {s} case 1: {t} break; default: }}",
)
EXPRESSIONS = (
    *("{p}",) * 5, '"k"', "null", "{p} + {q}", "{p}.trim()", "text.toString()", "get()",
    "({c} ? {p} : {q})", "either({p}, {q})",
)  # fmt: skip
CONDITIONS = ("{p} == null", "{p} != null", "(bits & {n}) != 0", "((bits >>= 1) & 1) != 0")
LIBRARY = """package made;
public class Made {{
    private String f, g;
    public Made(String f, String g) {{ this.f = f; this.g = g; }}
    public String get() {{ return f; }}
    public String other() {{ return g; }}
    private void set(String value) {{ if (value != null) g = value; }}
    private static String either(String one, String other) {{ return one != null ? one : other; }}
    {methods}
}}"""
METHOD = """public String m{n}(String a, String b, int bits,
        java.util.function.Function<String, String> hook) {{
    String x = null, y = "y"; StringBuilder text = new StringBuilder(); {body} return {result};
}}"""
CASE = (
    "public static void case{n}_{k}() {{ for (int bits = 0; bits < 16; bits++) {{"
    " Made made = new Made({0}, {1}); try {{ String r = made.m{n}({2}, {3}, bits, {hook}); {end} }}"
    " catch (RuntimeException e) {{ {caught} }} {after} }} }}"
)
HOOKS = ("v -> v", 'v -> "h"', "v -> null", "v -> { throw new IllegalStateException(v); }")
OBSERVERS = (
    {"end": "Probe.sink(r);"},
    {"caught": "Probe.sink(e.getMessage());"},
    {"after": "Probe.sink(made.get());"},
    {"after": "Probe.sink(made.other());"},
    {"hook": "v -> { Probe.sink(v); return v; }"},
)


class Generator(random.Random):
    def fill(self, templates, **parts):
        p, q = self.choices(PLACES, k=2)
        c = self.choice(CONDITIONS).format(p=self.choice(PLACES), n=1 << self.randrange(4))
        return self.choice(templates).format(p=p, q=q, c=c, **parts)

    def statements(self, depth=0):
        return " ".join(self.statement(depth) for _ in range(self.randint(1, 3 - min(depth, 1))))

    def statement(self, depth):
        if depth == 2 or self.random() < 0.5:
            return self.fill(SIMPLE, e=f"(String) ({self.fill(EXPRESSIONS)})")
        s, t = self.statements(depth + 1), self.statements(depth + 1)
        return self.fill(COMPOUND, s=s, t=t, d=depth)

    def cases(self, n):
        for k, observer in enumerate(OBSERVERS * 2):
            operands = [self.choice(('"c"', '"c"', "null")) for _ in range(4)]
            operands[self.randrange(4)] = "Probe.source()"
            parts = {"end": "", "caught": "", "after": "", "hook": self.choice(HOOKS), **observer}
            yield CASE.format(*operands, n=n, k=k, **parts)


@pytest.mark.parametrize("seed", range(ROUNDS))
def test_no_flow_is_lost(seed, tmp_path):
    generator = Generator(seed)
    methods = (
        METHOD.format(n=n, body=generator.statements(), result=generator.fill(EXPRESSIONS))
        for n in range(METHODS)
    )
    (tmp_path / "Made.java").write_text(LIBRARY.format(methods="\n".join(methods)))
    cases = "\n".join(case for n in range(METHODS) for case in generator.cases(n))
    (tmp_path / "Cases.java").write_text(f"import made.Made;\npublic class Cases {{\n{cases}\n}}")
    harness = Harness(tmp_path / "Cases.java", [jar_of(tmp_path / "Made.java", tmp_path)], tmp_path)
    # Each is checked alone, so that no other's taint can stand in for its own.
    reports = {case: harness.check([case]) for case in sorted(harness.leaking())}
    assert [case for case, report in reports.items() if not flagged(report)] == []
    assert sum("made." not in unmodelled(each) for each in reports.values()) > len(reports) / 3
