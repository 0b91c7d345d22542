"""What the translator needs to know of the program around a method."""

from typing import Protocol

from guideforce.jimple.classes import MethodInfo
from guideforce.jimple.hierarchy import Hierarchy
from guideforce.jimple.syntax import Body, Failure


class Code(Protocol):
    hierarchy: Hierarchy

    def body(self, method: MethodInfo) -> Body | Failure | None: ...
