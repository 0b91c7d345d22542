"""What the typing of a method may depend on in the input classes whose code it does not reach."""

from hashlib import sha256

import msgspec
from msgspec.structs import replace

from guideforce.checker.workspace import Workspace
from guideforce.jimple.classes import ClassInfo
from guideforce.link.kotlin import is_kotlin
from guideforce.translate.lambdas import is_lambda


def outline(workspace: Workspace) -> str:
    """A digest of all declarations, and of what the inputs as a whole call and assign."""
    classes, hierarchy = workspace.classes, workspace.classes.hierarchy
    inputs = hierarchy.inputs.values()
    content = (
        [_declared(info, with_calls=is_kotlin(hierarchy, info.name)) for info in inputs],
        classes.called,
        {name for info in inputs for name in info.static_writes},
        {name for info in inputs for name in info.field_writes},
        ascii(workspace.loader.damaged),
    )
    return sha256(msgspec.json.encode(content, order="deterministic")).hexdigest()


def _declared(info: ClassInfo, *, with_calls: bool) -> object:
    """Only the class's own code needs its lines, and its other `invokedynamic` sites."""
    lambdas = [(n, replace(site, line=0)) for n, site in enumerate(info.sites) if is_lambda(site)]
    return lambdas, replace(
        info,
        methods=tuple([replace(method, line=0) for method in info.methods]),
        sites=(),
        calls=info.calls if with_calls else (),
        static_writes=(),
        field_writes=(),
    )
