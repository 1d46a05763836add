from collections.abc import Mapping, Sequence
from decimal import Decimal
from pathlib import PurePath
from typing import TypeAlias, cast

from ._harness import Element, Harness

FieldValue: TypeAlias = (
    str | float | Decimal | bool | PurePath | Sequence[str | float | PurePath] | None
)
"""Text or a number to type, an option's value or text, whether a lone checkbox is ticked, or a
file's path. A list is for checkboxes that share a name, a multiple select, a tree or files."""

FieldValues: TypeAlias = Mapping[str, FieldValue]
"""Values by field name, filled in the order given."""


class FormHarness(Harness[Element]):
    """What the page objects of the wizard and the dialog share."""

    def fill(self, values: FieldValues) -> None:
        """Gives fields their values, by name. In a wizard they must be on the current page."""
        self._session.run("fill", values)

    def errors(self) -> list[str]:
        """The messages on show: those beside fields, and then that of the error part."""
        return cast(list[str], self._session.run("errors"))

    def field_errors(self) -> dict[str, str]:
        """The messages beside fields, by the field's name, on whichever page they are."""
        return cast(dict[str, str], self._session.run("fieldErrors"))
