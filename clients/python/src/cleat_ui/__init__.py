"""Page objects for Cleat's web components, for a Selenium driver or a Playwright page."""

from ._exploration import Exploration, ExploredRoute
from ._failure import Finding, HarnessError
from ._functions import expect, wait_until_ready
from ._harnesses import (
    DialogHarness,
    FormHarness,
    FormsetHarness,
    Harness,
    PageHarness,
    RepeatHarness,
    TableHarness,
    TreeHarness,
    TreeSelectHarness,
    WizardHarness,
)
from ._shake import ShakeResult, shake
from ._values import DropPosition, FieldValue, FieldValues, RowId

__all__ = [
    "DialogHarness",
    "DropPosition",
    "Exploration",
    "ExploredRoute",
    "FieldValue",
    "FieldValues",
    "Finding",
    "FormHarness",
    "FormsetHarness",
    "Harness",
    "HarnessError",
    "PageHarness",
    "RepeatHarness",
    "RowId",
    "ShakeResult",
    "TableHarness",
    "TreeHarness",
    "TreeSelectHarness",
    "WizardHarness",
    "expect",
    "shake",
    "wait_until_ready",
]
