import os
import subprocess
from xml.etree.ElementTree import fromstring

from benchmarks.artifacts import maven_jars
from guideforce.report.formats import render
from guideforce.report.sources import Sources
from tests.report.samples import MIXED
from tests.support import compile_java, jdk

READER = """
import org.apache.maven.plugin.surefire.log.api.NullConsoleLogger;
import org.apache.maven.plugins.surefire.report.*;
public class Read {
    public static void main(String[] files) throws Exception {
        for (var suite : new TestSuiteXmlParser(new NullConsoleLogger()).parse(files[0]))
            for (var test : suite.getTestCases())
                System.out.println(test.getFullClassName() + " " + test.getName() + " "
                    + (test.hasFailure() ? "failure" : test.hasError() ? "error"
                        : test.hasSkipped() ? "skipped" : "passed"));
    }
}
"""


def test_surefire_reads_it(tmp_path):
    parts = ("report-parser", "logger-api")
    jars = maven_jars(
        [
            *(f"org.apache.maven.surefire:surefire-{each}:3.2.5" for each in parts),
            "org.apache.maven.shared:maven-shared-utils:3.3.4",
        ]
    )
    classes = compile_java(tmp_path, classpath=jars, Read=READER)
    (tmp_path / "TEST.xml").write_text(render(MIXED, "junit", Sources()), encoding="utf-8")
    path = os.pathsep.join(map(str, [classes, *jars]))
    command = [jdk(17) / "bin" / "java", "-cp", path, "Read", tmp_path / "TEST.xml"]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert sorted(done.stdout.splitlines()) == [
        "app.Door old() [closed] skipped",
        "app.Door t() [closed] skipped",
        "app.Door use() [closed] failure",
        "lib.Good use() [closed] passed",
        "lib.Slow a() [closed] error",
        "lib.Slow b() [closed] error",
    ], done.stderr


def test_the_totals():
    suite = fromstring(render(MIXED, "junit", Sources()))
    assert [suite.get(n) for n in ("tests", "failures", "errors", "skipped")] == list("6122")
    properties = {each.get("name"): each.get("value") for each in suite.iter("property")}
    assert (properties["baselined"], properties["suppressed"]) == ("1", "1")


def test_a_failure_holds_the_text_of_the_finding(server):
    (failure,) = fromstring(server("junit")).iter("failure")
    assert "store.read(query);" in failure.text and server("text").startswith(failure.text)
