"""The two ways to reach the exporter: JPype in this process, py4j in another."""

import os
import secrets
import subprocess
from contextlib import suppress
from pathlib import Path
from typing import Literal, Protocol, TypeAlias

from guideforce.errors import InputError
from guideforce.frontend.java import JVM_OPTIONS, exporter_jars, java_home

BridgeName: TypeAlias = Literal["jpype", "py4j"]

_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")
_OURS = "guideforce.exporter"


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
    try:
        import jpype

        if jpype.isJVMStarted():
            owner = jpype.JClass("java.lang.System").getProperty(_OURS)
            return str(owner) == str(os.getpid())
        library = next((home / name for name in _LIBRARIES if (home / name).is_file()), None)
        if library is None:
            return False
        jpype.startJVM(
            *JVM_OPTIONS,
            "--enable-native-access=ALL-UNNAMED",
            "-Xrs",
            f"-D{_OURS}={os.getpid()}",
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

    def export(self, request: str, batch: bytes) -> bytes:
        return bytes(self._exporter.export(request, batch))

    def close(self) -> None:
        """The JVM stays, for the next check in this process."""


class OutOfProcess:
    def __init__(self, home: Path) -> None:
        from py4j.java_gateway import GatewayParameters, JavaGateway

        classpath = os.pathsep.join(exporter_jars())
        command = [str(home / "bin" / "java"), *JVM_OPTIONS, "-cp", classpath, "guideforce.Gateway"]
        self._process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
        )
        assert self._process.stdin is not None and self._process.stdout is not None
        token = secrets.token_hex(24)
        with suppress(BrokenPipeError):  # Reported below, as a JVM that names no port.
            print(token, file=self._process.stdin, flush=True)
        port = next((line[5:] for line in self._process.stdout if line.startswith("port ")), None)
        if port is None:
            self._stop()
            raise InputError(f"{command[0]} did not start; check JAVA_HOME and JAVA_TOOL_OPTIONS")
        parameters = GatewayParameters(address="127.0.0.1", port=int(port), auth_token=token)
        self._gateway = JavaGateway(gateway_parameters=parameters)

    def export(self, request: str, batch: bytes) -> bytes:
        return bytes(self._gateway.entry_point.export(request, batch))

    def close(self) -> None:
        self._gateway.close()
        self._stop()

    def _stop(self) -> None:
        self._process.kill()
        self._process.communicate()
