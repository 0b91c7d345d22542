from contextlib import closing

import pytest

from tests.soak.jvm import Jvm


@pytest.fixture(scope="package")
def jvm(tmp_path_factory):
    with closing(Jvm(tmp_path_factory.mktemp("soak"))) as started:
        yield started
