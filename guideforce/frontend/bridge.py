"""The two ways to reach the exporter: JPype in this process, py4j in another."""

import logging
import os
import secrets
import subprocess
from contextlib import suppress
from pathlib import Path
from threading import Thread
from typing import Literal, Protocol, TypeAlias

from guideforce.errors import InputError, StoppedError
from guideforce.frontend.java import JVM_OPTIONS, can_start, exporter_jars, java_home

BridgeName: TypeAlias = Literal["jpype", "py4j"]

_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")
_OURS = "guideforce.exporter"
_OUT_OF_MEMORY = "the JVM ran out of memory; give it more, as with JAVA_TOOL_OPTIONS=-Xmx4g"
_OUT_OF_MEMORY_STATUS = 3


class Bridge(Protocol):
    def export(self, request: str, batch: bytes) -> bytes: ...

    def close(self) -> None: ...


def connect(name: BridgeName) -> Bridge:
    """The bridge asked for, or py4j where JPype cannot serve."""
    home = java_home()
    if name == "jpype" and _start_in_process(home):
        return InProcess()
    return OutOfProcess(home)


def _start_in_process(home: Path) -> bool:
    """Whether this process has, or can get, a JVM of ours. It can have only one, ever."""
    mark = f"{os.getpid()}:{home}"
    try:
        import jpype

        if jpype.isJVMStarted():
            owner = jpype.JClass("java.lang.System").getProperty(_OURS)
            return str(owner) == mark
        library = next((home / name for name in _LIBRARIES if (home / name).is_file()), None)
        if library is None or not can_start(home):
            return False
        jpype.startJVM(
            *JVM_OPTIONS,
            "--enable-native-access=ALL-UNNAMED",
            "-Xrs",
            f"-D{_OURS}={mark}",
            jvmpath=str(library),
            classpath=exporter_jars(),
            interrupt=False,
        )
    except (ImportError, OSError, RuntimeError, ValueError):
        return False
    return True


class InProcess:
    def __init__(self) -> None:
        import jpype

        self._exporter = jpype.JClass("guideforce.Exporter")()
        self._out_of_memory = jpype.JClass("java.lang.OutOfMemoryError")

    def export(self, request: str, batch: bytes) -> bytes:
        try:
            return bytes(self._exporter.export(request, batch))
        except self._out_of_memory as error:
            raise StoppedError(_OUT_OF_MEMORY) from error

    def close(self) -> None:
        """The JVM stays, for the next check in this process."""


def _is_not_from_py4j(record: logging.LogRecord) -> bool:
    """It logs a traceback for each call that fails, also to the root logger."""
    return record.module != "java_gateway"


class OutOfProcess:
    def __init__(self, home: Path) -> None:
        from py4j.java_gateway import GatewayParameters, JavaGateway

        logging.getLogger("py4j").setLevel(logging.CRITICAL)
        logging.getLogger().addFilter(_is_not_from_py4j)
        java, classpath = str(home / "bin" / "java"), os.pathsep.join(exporter_jars())
        options = [*JVM_OPTIONS, "-XX:+ExitOnOutOfMemoryError", "-cp", classpath]
        self._process = subprocess.Popen(
            [java, *options, "guideforce.Gateway"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            errors="replace",
        )
        self._drain = Thread(target=self._discard_output, daemon=True)
        try:
            token = secrets.token_hex(24)
            port = self._port(java, token)
            self._drain.start()
            parameters = GatewayParameters(address="127.0.0.1", port=port, auth_token=token)
            self._gateway = JavaGateway(gateway_parameters=parameters)
        except BaseException:
            self._stop()
            raise

    def export(self, request: str, batch: bytes) -> bytes:
        from py4j.protocol import Py4JError, Py4JJavaError

        try:
            return bytes(self._gateway.entry_point.export(request, batch))
        except Py4JJavaError:
            raise
        except (Py4JError, OSError) as error:
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(timeout=5)
            if self._process.returncode == _OUT_OF_MEMORY_STATUS:
                raise StoppedError(_OUT_OF_MEMORY) from error
            raise StoppedError(
                "the JVM was killed or crashed, perhaps for lack of memory; try again"
            ) from error

    def close(self) -> None:
        try:
            self._gateway.close()
        finally:
            self._stop()

    def _port(self, java: str, token: str) -> int:
        assert self._process.stdin is not None and self._process.stdout is not None
        with suppress(BrokenPipeError):  # Reported below, as a JVM that names no port.
            print(token, file=self._process.stdin, flush=True)
        said = ""
        for line in self._process.stdout:
            if line.startswith("port "):
                return int(line[5:])
            said = line.strip("# \n") or said
        cause = f" ({said})" if said else ""
        raise InputError(f"{java} did not start{cause}; check JAVA_HOME and JAVA_TOOL_OPTIONS")

    def _discard_output(self) -> None:
        """A JVM that logs, as with -verbose, would stand still once the pipe is full."""
        for _ in self._process.stdout or ():
            pass

    def _stop(self) -> None:
        self._process.kill()
        if self._drain.is_alive():
            self._drain.join()
        with suppress(BrokenPipeError):
            self._process.communicate()
