import pytest

from tests.summaries.harness import CASES, KIT, Harness, jar_of


@pytest.fixture(scope="session")
def kit(tmp_path_factory):
    return jar_of(KIT, tmp_path_factory.mktemp("kit"))


@pytest.fixture(scope="session")
def exact(kit, tmp_path_factory):
    return Harness(CASES / "Exact.java", [kit], tmp_path_factory.mktemp("exact"))
