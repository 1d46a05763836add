"""Page objects for Cleat's web components, for a Selenium driver or a Playwright page."""

from ._dialog import DialogHarness
from ._exploration import Exploration, ExploredRoute
from ._failure import HarnessError
from ._fields import FieldValue, FieldValues
from ._formset import FormsetHarness
from ._harness import Harness, wait_until_ready
from ._repeat import RepeatHarness
from ._tree import DropPosition, RowId, TreeHarness
from ._tree_select import TreeSelectHarness
from ._wizard import WizardHarness

__all__ = [
    "DialogHarness",
    "DropPosition",
    "Exploration",
    "ExploredRoute",
    "FieldValue",
    "FieldValues",
    "FormsetHarness",
    "Harness",
    "HarnessError",
    "RepeatHarness",
    "RowId",
    "TreeHarness",
    "TreeSelectHarness",
    "WizardHarness",
    "wait_until_ready",
]
