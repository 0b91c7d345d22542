"""`effects` and `lower`: what the analysis sees."""

from dataclasses import replace
from enum import StrEnum
from typing import Annotated

from typer import Option

from guideforce.cli import options as o
from guideforce.cli.output import write
from guideforce.errors import InputError


class Stage(StrEnum):
    JIMPLE = "jimple"
    FJ = "fj"


def effects(
    inputs: o.Inputs,
    guidelines: o.Guidelines,
    classpath: o.Classpath = None,
    entries: o.Entries = None,
    models: o.Models = None,
    weak_updates: Annotated[
        bool, Option("--weak-updates", help="Type fields as the paper does: each may be null.")
    ] = False,
    bridge: o.BridgeOption = o.Bridge.JPYPE,
) -> None:
    """Print the inferred class table.

    For each method: T throws H calls S, and the infinitary effect.
    """
    from guideforce import api
    from guideforce.budgets import PAPER
    from guideforce.checker.table import class_table

    options = api.options(
        inputs, guidelines, classpath or (), entries or (), models or (), None, bridge.value
    )
    if len(options.guidelines) > 1:
        raise InputError(f"{', '.join(guidelines)}: effects are shown for one guideline; name one")
    write(class_table(replace(options, budgets=PAPER) if weak_updates else options))


def lower(
    inputs: o.Inputs,
    name: Annotated[
        str, Option("--class", metavar="NAME", help="The class, as in com.acme.Server$Inner.")
    ],
    stage: Annotated[Stage, Option("--to", help="The stage to show.")] = Stage.FJ,
    classpath: o.Classpath = None,
    bridge: o.BridgeOption = o.Bridge.JPYPE,
) -> None:
    """Show a class as Jimple, or as Featherweight Java."""
    from guideforce.checker import lowering
    from guideforce.frontend.classpath import expand

    write(lowering.lower(inputs, expand(classpath or ()), name, stage, bridge.value))
