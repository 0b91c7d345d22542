"""What `guideforce maven` learns from Maven, and what it says when it cannot."""

import pytest

from guideforce.errors import InputError
from guideforce.maven.outer import outer_options
from guideforce.maven.reactor import ask_maven
from tests.cli.helpers import write
from tests.maven.projects import add_module, edit, example, script


@pytest.fixture
def shop(tmp_path):
    return example("servlet-war", tmp_path)


def needs(artifact, details):
    return (
        f"<dependency><groupId>com.acme.shop</groupId><artifactId>{artifact}</artifactId>"
        f"<version>1.0-SNAPSHOT</version>{details}</dependency>"
    )


def test_odd_modules_take_one_run_of_the_projects_own_maven(shop):
    write(shop / "mvnw", 'echo run >> ../runs; exec mvn "$@"')
    add_module(shop, "bom", "<packaging>pom</packaging>")
    add_module(shop, "empty")
    edit(shop / "pom.xml", "<modules>", "<modules><module>bom</module><module>empty</module>")
    siblings = needs("bom", "<type>pom</type>") + needs("empty", "")
    siblings += needs("store", "<type>test-jar</type><scope>test</scope>")
    edit(shop / "web/pom.xml", "<dependencies>", f"<dependencies>{siblings}")
    write(shop / "web/src/test/java/Broken.java", "is not compiled")
    added = """<build><plugins><plugin><groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId><version>3.6.0</version>
        <executions><execution><goals><goal>add-source</goal></goals>
        <configuration><sources><source>src/more</source></sources></configuration>
        </execution></executions></plugin></plugins></build>"""
    add_module(shop, "store", added)
    write(shop / "store/src/more/More.java", "class More {}")

    reactor = ask_maven(shop)
    assert reactor.inputs == [shop / "web/target/classes", shop / "store/target/classes"]
    assert [entry.name for entry in reactor.classpath] == ["jakarta.servlet-api-6.0.0.jar"]
    roots = "web/src/main/java", "store/src/main/java", "store/src/more"
    assert {shop / root for root in roots} <= set(reactor.source_roots)
    assert (shop.parent / "runs").read_text() == "run\n"


def test_a_sibling_is_packaged_if_its_archive_is_needed(shop):
    unpack = """<build><plugins><plugin><artifactId>maven-dependency-plugin</artifactId>
        <version>3.6.1</version><executions><execution><phase>process-sources</phase>
        <goals><goal>unpack-dependencies</goal></goals></execution></executions>
        </plugin></plugins></build>"""
    edit(shop / "web/pom.xml", "</project>", f"{unpack}</project>")
    assert len(ask_maven(shop).inputs) == 2


def test_one_class_name_in_two_modules_is_refused_rather_than_half_checked(cli, shop):
    write(shop / "store/src/main/java/Main.java", "class Main { int a; }")
    write(shop / "web/src/main/java/Main.java", "class Main { int b; }")
    with pytest.raises(InputError, match=r"classes named Main, .* --module com.acme.shop:web"):
        ask_maven(shop)
    assert cli("maven", shop, "-g", "security", "--module", "com.acme.shop:store").status == 0


def test_a_compile_error_is_shown_in_mavens_words(cli, shop):
    write(shop / "store/src/main/java/Broken.java", "class Broken { Missing field; }")
    status, out, err = cli("maven", shop, "-g", "security")
    assert (status, out) == (2, "")
    assert "Broken.java:[1,16] cannot find symbol" in err and "class Missing" in err
    assert "Help 1" not in err and err.endswith("its reason is above\n")


def test_a_failure_before_maven_starts_is_shown_too(cli, shop):
    script(shop / "mvnw", "echo JAVA_HOME is wrong >&2; exit 7")
    status, _, err = cli("maven", shop, "-g", "security")
    assert status == 2 and err.startswith("JAVA_HOME is wrong\n") and "status 7" in err


def test_options_reach_maven(cli, shop):
    script(shop / "mvnw", 'echo "$@"; exit 1')
    err = cli("maven", shop, "-g", "security", "-Pa,b", "-Dx=y", "--maven-arg=--offline").err
    assert "-Pa,b -Dx=y --offline" in err


def test_a_check_that_our_own_maven_run_starts_does_nothing(cli, shop):
    script(shop / "mvnw", "guideforce maven -g security; echo inner status $?; exit 1")
    assert cli("maven", shop, "-g", "security").err.startswith("inner status 0\n")


def test_what_is_missing_gets_a_one_line_remedy(cli, shop, monkeypatch):
    monkeypatch.setenv("PATH", str(shop))
    monkeypatch.delenv("MAVEN_HOME", raising=False)
    for arguments, remedy in [
        ((shop.parent, "-g", "security"), "has no pom.xml"),
        ((shop,), "guideforce init"),
        ((shop, "-g", "security"), "put mvn on PATH"),
    ]:
        status, _, err = cli("maven", *arguments)
        assert status == 2 and remedy in err and err.count("\n") == 1


@pytest.mark.parametrize(
    ("line", "options"),
    [
        (" clean verify -B -T 2 -pl web -am -q", []),
        ("-o verify -P a,!b install -Pc", ["-o", "-Pa,!b", "-Pc"]),
        ("--activate-profiles=a -D x=1 -Drevision=2 verify", ["-Pa", "-Dx=1", "-Drevision=2"]),
        ("-s ci.xml verify", ["-s", "/start/ci.xml"]),
        ("-Dmaven.repo.local=.m2 verify", ["-Dmaven.repo.local=/start/.m2"]),
    ],
)
def test_the_options_that_are_taken_from_the_outer_build(monkeypatch, line, options):
    monkeypatch.setenv("MAVEN_CMD_LINE_ARGS", line)
    monkeypatch.setenv("GUIDEFORCE_MAVEN_CWD", "/start")
    assert outer_options() == options
