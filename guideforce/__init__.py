"""GuideForce verifies that every run of a Java program follows a guideline.

The names in `__all__` are the Python API. Everything else may change in any release.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from guideforce import native as _native
from guideforce.errors import InputError

if TYPE_CHECKING:
    from guideforce.api import check
    from guideforce.report.model import Finding, Location, Report, Result, Step

__all__ = ["Finding", "InputError", "Location", "Report", "Result", "Step", "check"]

_native.install()


def __getattr__(name: str) -> object:
    """Imports on first use, so that `guideforce --help` does not pay for the analysis."""
    if name not in __all__:
        raise AttributeError(f"module 'guideforce' has no attribute '{name}'")
    return getattr(
        import_module("guideforce.api" if name == "check" else "guideforce.report.model"), name
    )
