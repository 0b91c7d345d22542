"""The real `mvn verify`, on the examples, with the lines that `init` prints."""

from tests.maven.projects import bind_to_verify, edit, example, files_outside_target, mvn, script

ORDERS = "store/src/main/java/com/acme/shop/store/Orders.java"
CATALOGUE = "src/main/java/com/acme/library/JdbcCatalogue.java"


def gated(cli, name, tmp_path):
    project = example(name, tmp_path)
    bind_to_verify(project, cli("init", project).out)
    return project


def assert_fails_at(build, place):
    assert build.returncode == 1 and "BUILD FAILURE" in build.stdout
    assert build.stdout.count("error[") == build.stdout.count("error[sql-injection]") == 1
    assert f"--> {place}" in build.stdout, build.stdout
    assert "warning:" not in build.stdout, build.stdout


def assert_passes_one_check(build):
    assert build.returncode == 0, build.stdout
    assert build.stdout.count(":exec (guideforce)") == 1
    assert "sql-injection" in build.stdout and "warning:" not in build.stdout


def test_a_war_fails_on_a_flow_across_modules_until_it_is_repaired(cli, tmp_path):
    shop = gated(cli, "servlet-war", tmp_path)
    before = files_outside_target(shop)
    assert_fails_at(mvn(shop, "verify"), f"{ORDERS}:19")

    edit(shop / ORDERS, """'" + customer + "'";""", '?";')
    edit(shop / ORDERS, "ResultSet rows", "query.setString(1, customer); ResultSet rows")
    assert_passes_one_check(mvn(shop, "verify"))
    assert (shop / "web/target/web-1.0-SNAPSHOT.war").is_file()
    assert files_outside_target(shop) == before


def test_a_spring_boot_application_fails_until_it_is_repaired(cli, tmp_path):
    library = gated(cli, "spring-boot", tmp_path)
    assert_fails_at(mvn(library, "verify"), f"{CATALOGUE}:18")

    edit(library / CATALOGUE, """'" + author + "'";""", '?";')
    edit(library / CATALOGUE, "String.class)", "String.class, author)")
    assert_passes_one_check(mvn(library, "verify"))


def test_a_skipped_check_needs_no_wrapper(cli, tmp_path):
    shop = gated(cli, "servlet-war", tmp_path)
    (shop / "guideforcew").unlink()
    assert mvn(shop, "--non-recursive", "verify", "-Dguideforce.skip").returncode == 0


def test_the_windows_profile_swaps_the_executable_in_the_root_only(cli, tmp_path):
    shop = gated(cli, "servlet-war", tmp_path)
    script(shop / "guideforcew.cmd", 'echo "the batch file got $*"')
    build = mvn(shop, "verify", "-Pguideforce-windows")
    assert build.returncode == 0 and build.stdout.count("the batch file got maven\n") == 1


def test_the_check_sees_the_profiles_of_the_build_that_runs_it(cli, tmp_path):
    shop = gated(cli, "servlet-war", tmp_path)
    edit(shop / "pom.xml", "<module>web</module>", "")
    profile = "<profile><id>site</id><modules><module>web</module></modules></profile>"
    edit(shop / "pom.xml", "<profiles>", f"<profiles>{profile}")
    (tmp_path / "my toolchains.xml").write_text("<toolchains/>")
    build = mvn(tmp_path, "-f", shop, "-t", "my toolchains.xml", "-P", "site", "verify")
    assert_fails_at(build, f"{ORDERS}:19")
