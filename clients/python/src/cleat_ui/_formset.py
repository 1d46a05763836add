from typing import Any, cast

from ._fields import FieldValues
from ._harness import Element, Harness


class FormsetHarness(Harness[Element]):
    """Drives a `<cleat-formset>`. An `index` is a position among the live rows, from 0."""

    tag = "cleat-formset"

    def rows(self) -> list[Element]:
        """The rows that are not removed, in order."""
        return cast(list[Element], self._session.run("rows"))

    def values(self) -> list[dict[str, Any]]:
        """The typed values of each of those rows, by short name."""
        return cast(list[dict[str, Any]], self._session.run("values"))

    def status(self) -> str:
        """The text of the status line."""
        return cast(str, self._session.run("status"))

    def add(self, values: FieldValues | None = None) -> Element:
        """Clicks Add, fills the new row by short name, such as `qty`, and returns that row."""
        return cast(Element, self._session.run("add", values or {}))

    def fill(self, index: int, values: FieldValues) -> None:
        """Gives a row's fields their values, by short name."""
        self._session.run("fill", index, values)

    def remove(self, index: int) -> None:
        """Clicks the row's `remove` button."""
        self._session.run("remove", index)

    def move_up(self, index: int) -> None:
        """Clicks the row's `up` button."""
        self._session.run("moveUp", index)

    def move_down(self, index: int) -> None:
        """Clicks the row's `down` button."""
        self._session.run("moveDown", index)

    def undo(self) -> None:
        """Clicks Undo."""
        self._session.run("undo")
