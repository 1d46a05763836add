from collections.abc import Sequence
from decimal import Decimal
from typing import Literal, TypeAlias, cast

from ._harness import Element, Harness

RowId: TypeAlias = str | int | Sequence[str | int]
"""A row's id. For a row that is not loaded yet, the ids of its ancestors and then its own."""

DropPosition: TypeAlias = Literal["before", "after", "into", "inside"]
"""Where a dragged row lands, as seen from the target row."""


class TreeHarness(Harness[Element]):
    """Drives a `<cleat-tree>`. It opens and scrolls its way to any row that it is asked about."""

    tag = "cleat-tree"

    def row(self, id: RowId) -> Element:
        """A row's element, in view."""
        return cast(Element, self._session.run("row", id))

    def row_ids(self) -> list[str]:
        """The ids of the rows in the DOM, in order: all up to 200, and above that a window."""
        return cast(list[str], self._session.run("rowIds"))

    def row_count(self) -> int:
        """How many rows there are, in the window or out of it."""
        return cast(int, self._session.run("rowCount"))

    def selected_ids(self) -> list[str]:
        """The whole selection, in view or not."""
        return cast(list[str], self._session.run("selectedIds"))

    def label(self, id: RowId) -> str:
        """The text of a row's label."""
        return cast(str, self._session.run("label", id))

    def cell(self, id: RowId, column: str) -> str:
        """The text of a row's cell."""
        return cast(str, self._session.run("cell", id, column))

    def status(self) -> str:
        """The text of the status line."""
        return cast(str, self._session.run("status"))

    def select(self, *ids: RowId) -> None:
        """Makes these rows the selection, by a click and Ctrl+clicks, or by their checkboxes."""
        self._session.run("select", *ids)

    def select_range(self, from_id: RowId, to_id: RowId) -> None:
        """Clicks one row and Shift+clicks another."""
        self._session.run("selectRange", from_id, to_id)

    def expand(self, id: RowId) -> None:
        """Opens a folder, if it is not open, and waits for its children."""
        self._session.run("expand", id)

    def collapse(self, id: RowId) -> None:
        """Closes a folder, if it is open."""
        self._session.run("collapse", id)

    def check(self, id: RowId) -> None:
        """Ticks a row's box, if it is not ticked."""
        self._session.run("check", id)

    def uncheck(self, id: RowId) -> None:
        """Clears a row's box, if it is ticked or mixed."""
        self._session.run("uncheck", id)

    def filter(self, text: str) -> None:
        """Replaces the text of the search box."""
        self._session.run("filter", text)

    def sort_by(self, column: str) -> None:
        """Clicks a column's heading."""
        self._session.run("sortBy", column)

    def activate(self, id: RowId) -> None:
        """Presses Enter on a row."""
        self._session.run("activate", id)

    def rename(self, id: RowId, label: str) -> None:
        """Presses F2 on a row, types the label and presses Enter."""
        self._session.run("rename", id, label)

    def create(self, parent: RowId | None, label: str) -> None:
        """Creates a row in a folder, or with `None` at the top level, by typing its label."""
        self._session.run("create", parent, label)

    def edit_cell(self, id: RowId, column: str, value: str | float | Decimal | bool | None) -> None:
        """Opens a cell's editor, gives it the value and presses Enter."""
        self._session.run("editCell", id, column, value)

    def run_action(self, id: str) -> None:
        """Runs one of the tree's `actions` on the selection, or a built-in one such as `cut`."""
        self._session.run("runAction", id)

    def drag(self, id: RowId, target: RowId, where: DropPosition = "into") -> None:
        """Drags a row, with the selection if it is part of that, to another row."""
        self._session.run("drag", id, target, where)

    def remove_selected(self) -> None:
        """Clicks the button that removes the selected rows."""
        self._session.run("removeSelected")

    def undo(self) -> None:
        """Clicks Undo."""
        self._session.run("undo")

    def redo(self) -> None:
        """Clicks Redo."""
        self._session.run("redo")
