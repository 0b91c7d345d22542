import pytest

from tests.cli.helpers import DOOR
from tests.support import compile_java

USE = """\
public class Use {
    public static void good() { Door.open(); Door.close(); }
    public static void bad() { Door.open(); }
}
"""


@pytest.fixture(scope="package")
def classes(tmp_path_factory):
    return compile_java(tmp_path_factory.mktemp("door"), Use=USE, Door=DOOR)
