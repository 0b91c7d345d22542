"""One class as the analysis sees it."""

from collections.abc import Sequence
from pathlib import Path

from guideforce.errors import InputError, suggest
from guideforce.fj.printer import show_class
from guideforce.frontend.bridge import BridgeName
from guideforce.frontend.loader import load
from guideforce.jimple.printer import show_method
from guideforce.names import simple_name
from guideforce.translate.translator import Translator


def lower(
    inputs: Sequence[Path], classpath: Sequence[Path], name: str, stage: str, bridge: BridgeName
) -> str:
    with load(inputs, classpath, bridge) as loader:
        classes = loader.hierarchy.inputs
        if name not in classes:
            if name in loader.damaged:
                raise InputError(f"{loader.damaged[name]}; compile it again")
            advice = suggest(
                name, [each for each in classes if simple_name(each) == name] or classes
            )
            raise InputError(f"{', '.join(map(str, inputs))}: there is no class {name}{advice}")
        info = classes[name]
        if stage == "jimple":
            methods = [show_method(info, method, loader.body(method)) for method in info.methods]
            return "\n\n".join([f"class {name} extends {', '.join(info.parents)}", *methods]) + "\n"
        translated = map(Translator(loader).translate, info.methods)
        return show_class(name, info.superclass, [each for each in translated if each]) + "\n"
