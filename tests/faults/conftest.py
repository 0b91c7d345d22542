import pytest

from tests.cli.helpers import DOOR
from tests.support import compile_java

SOURCES = {
    "Door": DOOR,
    "Task": "public interface Task { void run(); }",
    "Good": "public class Good implements Task { public void run() {} }",
    "Bad": "public class Bad implements Task, Runnable { public void run() { Door.open(); } }",
    "Use": """public class Use {
        public static void good() { Door.open(); Door.close(); }
        public static void given(Task task) { task.run(); }
        public static void deeper(Task[] tasks) { given(tasks[0]); }
        public static void library(Runnable task) { task.run(); }
        public static void named() { new Bad().run(); }
        public static void made() { Task task = new Good(); given(task); }
        public static void list(String text) {
            java.util.List<String> list = new java.util.ArrayList<>();
            list.add(text.trim());
            for (String each : list) System.out.println(each);
        }
    }""",
}


@pytest.fixture(scope="package")
def classes(tmp_path_factory):
    return compile_java(tmp_path_factory.mktemp("faults"), **SOURCES)
