"""Ways in which one request can leave text behind for another, and servlets that use them."""

from typing import NamedTuple

from benchmarks.artifacts import maven_jar
from tests.programs.cases import JARS


class Channel(NamedTuple):
    members: str
    """Of a class that both ends can see; `$` stands for its name."""
    write: str
    """Stores `text`."""
    read: str
    """Hands it to `sink`."""


def _static(type_, value, write, read):
    return Channel(f"static final {type_} it = {value};", write, read)


_BOX = (
    "static class Box { String text; Box next; final String fixed; Box(String s) { fixed = s; } }"
)
_TASK = "static class Task { String get() { return null; } } static Task it = new Task();"
_KEEP = 'request.getSession().setAttribute("a", %s);'
_KEPT = 'request.getSession().getAttribute("a")'

CHANNELS = {
    "static": Channel("static String it;", "$.it = text;", "sink($.it);"),
    "character": Channel("static char it;", "$.it = text.charAt(0);", 'sink("" + $.it);'),
    "array": _static("String[]", "new String[3]", "$.it[1] = text;", "sink($.it[1]);"),
    "matrix": _static("String[][]", "new String[3][3]", "$.it[1][2] = text;", "sink($.it);"),
    "list": _static("List<String>", "new ArrayList<>()", "$.it.add(text);", "sink($.it.get(0));"),
    "map": _static("Map<String, String>", "new HashMap<>()", '$.it.put("k", text);', "sink($.it);"),
    "key": _static(
        "Map<String, String>",
        "new HashMap<>()",
        '$.it.put(text, "v");',
        "for (String key : $.it.keySet()) sink(key);",
    ),
    "nested": _static(
        "Map<String, List<String>>",
        "new HashMap<>()",
        '$.it.computeIfAbsent("k", k -> new ArrayList<>()).add(text);',
        '$.it.get("k").forEach(each -> sink(each));',
    ),
    "view": Channel(
        "static final List<String> it = new ArrayList<>(),"
        " view = Collections.unmodifiableList(it);",
        "$.it.add(text);",
        "sink($.view.get(0));",
    ),
    "builder": _static(
        "StringBuilder", "new StringBuilder()", "$.it.append(text);", "sink($.it.toString());"
    ),
    "local": _static(
        "ThreadLocal<String>", "new ThreadLocal<>()", "$.it.set(text);", "sink($.it.get());"
    ),
    "field": Channel(
        f'{_BOX} static final Box it = new Box("");', "$.it.text = text;", "sink($.it.text);"
    ),
    "final": Channel(f"{_BOX} static Box it;", "$.it = new $.Box(text);", "sink($.it.fixed);"),
    "chain": Channel(
        f'{_BOX} static final Box it = new Box("");',
        '$.Box box = new $.Box(""); box.next = new $.Box(text); $.it.next = box;',
        "for ($.Box box = $.it; box != null; box = box.next) sink(box.fixed);",
    ),
    "flag": Channel(
        "static boolean it;", '$.it = text.contains("§");', "if ($.it) sink(source());"
    ),
    "null": Channel(
        'static String it = "set";',
        '$.it = text.contains("§") ? null : "set";',
        "if ($.it == null) sink(source());",
    ),
    "unset": Channel(
        f'{_BOX} static Box it = new Box(""); static {{ it.text = "set"; }}',
        '$.it = new $.Box("");',
        "if ($.it.text == null) sink(source());",
    ),
    "lambda": Channel(
        "static java.util.function.Supplier<String> it;", "$.it = () -> text;", "sink($.it.get());"
    ),
    "listener": _static(
        "List<java.util.function.Consumer<String>>",
        "new ArrayList<>()",
        "$.it.add(each -> sink(each));",
        "for (var listener : $.it) listener.accept(source());",
    ),
    "subclass": Channel(
        _TASK, "$.it = new $.Task() { String get() { return text; } };", "sink($.it.get());"
    ),
    "exception": Channel(
        "static RuntimeException it;",
        "$.it = new IllegalStateException(text);",
        "try { throw $.it; } catch (IllegalStateException e) { sink(e.getMessage()); }",
    ),
    "thread": Channel("static String it;", "new Thread(() -> $.it = text).start();", "sink($.it);"),
    "task": Channel("static Runnable it;", "$.it = () -> sink(text);", "new Thread($.it).start();"),
    "reflection": Channel(
        "static Class<?> it;"
        " public static class Shown { public String toString() { return source(); } }",
        "$.it = $.Shown.class;",
        "sink($.it.getConstructor().newInstance().toString());",
    ),
    "method": Channel(
        "static java.lang.reflect.Method it; public static void show(String s) { sink(s); }",
        '$.it = $.class.getMethod("show", String.class);',
        "$.it.invoke(null, source());",
    ),
    "session": Channel("", _KEEP % "text", f"sink({_KEPT});"),
    "bean": Channel(_BOX, _KEEP % "new $.Box(text)", f"sink((($.Box) {_KEPT}).fixed);"),
    "written bean": Channel(
        _BOX, f"(($.Box) {_KEPT}).text = text;", f"sink((($.Box) {_KEPT}).text);"
    ),
    "exposed": Channel(
        f'{_BOX} static final Box it = new Box("");',
        f"{_KEEP % '$.it'} (($.Box) {_KEPT}).text = text;",
        "sink($.it.text);",
    ),
    "kept list": Channel(
        "", f"((List<String>) {_KEPT}).add(text);", f"sink(((List<String>) {_KEPT}).get(0));"
    ),
    "kept callback": Channel(
        "", _KEEP % "(Runnable) () -> sink(text)", f"((Runnable) {_KEPT}).run();"
    ),
    "unmodelled": _static(
        "Vendor.Box<String>", "new Vendor.Box<>()", "$.it.put(text);", "sink($.it.take());"
    ),
    "called back": _static(
        "Vendor.Bus",
        "new Vendor.Bus()",
        "$.it.subscribe(each -> sink(each));",
        "$.it.publish(source());",
    ),
    "widened": Channel(
        f"{_BOX} static Box it;",
        'if (choose()) $.it = new $.Box("");' * 40 + "if (choose()) $.it = new $.Box(text);",
        "sink($.it.fixed);",
    ),
}

_IMPORTS = """import static support.Support.*;
import java.util.*;
import javax.servlet.http.*;
import vendor.Vendor;
"""


def servlet_api():
    return maven_jar(JARS["javax-servlet"])


def holder(name, channel):
    return f"{_IMPORTS}public class {name} {{ {channel.members} }}"


def servlet(name, body):
    return f"""{_IMPORTS}public class {name} extends HttpServlet {{
        protected void doGet(HttpServletRequest request, HttpServletResponse response) {{
            try {{ {body} }} catch (Exception stopped) {{ }}
        }}
    }}"""


def writer(name, channel, held_by, text="source()"):
    return servlet(name, f"String text = {text}; {channel.write.replace('$', held_by)}")


def reader(name, channel, held_by):
    return servlet(name, channel.read.replace("$", held_by))
