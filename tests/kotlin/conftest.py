import pytest

from tests.kotlin.workshop import Workshop


@pytest.fixture(scope="session")
def workshop(tmp_path_factory):
    made = Workshop(tmp_path_factory.mktemp("kotlin"))
    made.compile()
    return made
