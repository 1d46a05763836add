# Written by `npm run generate` from src/automation/methods/table.ts.
from collections.abc import Sequence
from typing import Any, cast

from ._exploration import Exploration, exploration_of
from ._page_object import Element, PageObject
from ._values import CellAddress, CellValue, DropPosition, FieldValues, RowId


class Harness(PageObject[Element]):
    """What all page objects share. Each method waits before and after it acts."""

    def ready(self) -> None:
        """Waits until the element and those in it are ready, or wait behind a modal dialog."""
        self._session.run("ready")

    def settle(self) -> bool:
        """Waits until the element is ready or has gone. Returns whether it is still there."""
        return cast(bool, self._session.run("settle"))

    def part(self, part: Sequence[str]) -> Element:
        """Waits for one of its own parts: a hook, and perhaps a `data-` key and value."""
        return cast(Element, self._session.run("part", part))

    def error(self) -> str | None:
        """The text of the element's error part, or `None` if it shows none."""
        return cast(str | None, self._session.run("error"))


class FieldsHarness(Harness[Element]):
    """What the page objects of the form, the wizard and the dialog share."""

    def fill(self, values: FieldValues) -> None:
        """Gives fields their values, by name and in order. In a wizard they must be on the current
        page. Fails if a field ends with another value.
        """
        self._session.run("fill", values)

    def errors(self) -> list[str]:
        """The messages on show: those beside fields, and then that of the error part."""
        return cast(list[str], self._session.run("errors"))

    def field_errors(self) -> dict[str, str]:
        """The messages beside fields, by the field's name, on whichever page they are."""
        return cast(dict[str, str], self._session.run("fieldErrors"))

    def invalid_fields(self) -> list[str]:
        """The names of those fields, sorted."""
        return cast(list[str], self._session.run("invalidFields"))


class FormHarness(FieldsHarness[Element]):
    """Drives a `<cleat-form>`. A submit that a check, a guard or the server refuses is no failure:
    ask `errors()`.
    """

    tag = "cleat-form"

    def submit(self, button: str = "") -> None:
        """Clicks the first submit button, or the one with this text, value or name. Waits for the
        save or the next page.
        """
        self._session.run("submit", button)

    def values(self) -> dict[str, Any]:
        """The typed values by name. A file is given by its name."""
        return cast(dict[str, Any], self._session.run("values"))

    def is_dirty(self) -> bool:
        """Whether something differs from what the server rendered or last saved."""
        return cast(bool, self._session.run("isDirty"))

    def status(self) -> str:
        """The text of the status line."""
        return cast(str, self._session.run("status"))


class WizardHarness(FieldsHarness[Element]):
    """Drives a `<cleat-wizard>`. A move that a check or a guard stops is no failure: ask
    `errors()`.
    """

    tag = "cleat-wizard"

    def page(self) -> str:
        """The name of the current page."""
        return cast(str, self._session.run("page"))

    def steps(self) -> list[str]:
        """The names of the pages in the list of steps."""
        return cast(list[str], self._session.run("steps"))

    def is_last(self) -> bool:
        """Whether the forward button is Finish."""
        return cast(bool, self._session.run("isLast"))

    def next(self) -> None:
        """Clicks Next."""
        self._session.run("next")

    def back(self) -> None:
        """Clicks Back."""
        self._session.run("back")

    def go_to(self, name: str) -> None:
        """Clicks a page's step."""
        self._session.run("goTo", name)

    def finish(self) -> None:
        """Clicks Finish. If that submits a form, it waits for the next page."""
        self._session.run("finish")

    def cancel(self) -> None:
        """Clicks Cancel."""
        self._session.run("cancel")

    def explore(self, answers: FieldValues | None = None) -> Exploration:
        """Walks every route with made-up answers, and never presses Finish. Fails where a route is
        broken.
        """
        return exploration_of(self._session.run("explore", {"answers": answers}))


class DialogHarness(FieldsHarness[Element]):
    """Drives a `<cleat-dialog>`. Where several match, `find` takes the one that is open."""

    tag = "cleat-dialog"

    def is_open(self) -> bool:
        """Whether it is open. A dialog that has been removed is not."""
        return cast(bool, self._session.run("isOpen"))

    def title(self) -> str | None:
        """The heading, or `None` if it has none."""
        return cast(str | None, self._session.run("title"))

    def accept(self) -> None:
        """Clicks Accept."""
        self._session.run("accept")

    def cancel(self) -> None:
        """Clicks Cancel."""
        self._session.run("cancel")


class TreeHarness(Harness[Element]):
    """Drives a `<cleat-tree>`. It opens and scrolls its way to any row that it is asked about. For
    a row that is not loaded yet, give a list of its ancestors' ids and then its own.
    """

    tag = "cleat-tree"

    def row(self, id: RowId) -> Element:
        """A row's element, in view."""
        return cast(Element, self._session.run("row", id))

    def row_ids(self) -> list[str]:
        """The ids of the rows in the DOM, in order: all of them up to 200, and above that a window.
        """
        return cast(list[str], self._session.run("rowIds"))

    def labels(self) -> list[str]:
        """The labels of the same rows."""
        return cast(list[str], self._session.run("labels"))

    def row_count(self) -> int:
        """How many rows there are, in the window or out of it."""
        return cast(int, self._session.run("rowCount"))

    def selected_ids(self) -> list[str]:
        """The whole selection, in view or not, as strings."""
        return cast(list[str], self._session.run("selectedIds"))

    def label(self, id: RowId) -> str:
        """The text of a row's label."""
        return cast(str, self._session.run("label", id))

    def cell(self, id: RowId, column: str) -> str:
        """The text of a row's cell."""
        return cast(str, self._session.run("cell", id, column))

    def position(self, id: RowId) -> int:
        """Which row of its folder it is, from 1."""
        return cast(int, self._session.run("position", id))

    def parent_id(self, id: RowId) -> str | None:
        """The id of a row's folder, or `None` at the top level."""
        return cast(str | None, self._session.run("parentId", id))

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

    def edit_cell(self, id: RowId, column: str, value: CellValue) -> None:
        """Opens a cell's editor, gives it the value and presses Enter."""
        self._session.run("editCell", id, column, value)

    def run_action(self, id: str) -> None:
        """Runs one of the tree's `actions` on the selection, or a built-in one such as `cut`."""
        self._session.run("runAction", id)

    def drag(self, id: RowId, target: RowId, where: DropPosition = "into") -> None:
        """Drags a row, with the selection if it is part of that, to another row. By default it
        drops into that row.
        """
        self._session.run("drag", id, target, where)

    def remove_selected(self) -> None:
        """Clicks Remove."""
        self._session.run("removeSelected")

    def undo(self) -> None:
        """Clicks Undo."""
        self._session.run("undo")

    def redo(self) -> None:
        """Clicks Redo."""
        self._session.run("redo")

    def retry(self) -> None:
        """Clicks the first Try again, of a load or of an edit that was not saved."""
        self._session.run("retry")

    def discard(self) -> None:
        """Clicks Discard, for the first edit that was not saved."""
        self._session.run("discard")

    def keep_mine(self) -> None:
        """Clicks Keep mine, for the first conflict."""
        self._session.run("keepMine")

    def use_theirs(self) -> None:
        """Clicks Use theirs, for the first conflict."""
        self._session.run("useTheirs")


class TableHarness(TreeHarness[Element]):
    """Drives a `<cleat-table>`, with all of a tree's methods too. It scrolls to any row or column.
    """

    tag = "cleat-table"

    def rows(self, span: dict[str, int] | None = None) -> list[dict[str, str]]:
        """Each row's texts by column key, for `count` rows (200 by default) starting at `from` (0).
        """
        return cast(list[dict[str, str]], self._session.run("rows", span))

    def columns(self) -> list[str]:
        """The keys of the columns on show, in order."""
        return cast(list[str], self._session.run("columns"))

    def selected_count(self) -> int:
        """How many rows are selected, loaded or not."""
        return cast(int, self._session.run("selectedCount"))

    def total(self, key: str) -> str:
        """The text of a column's total."""
        return cast(str, self._session.run("total", key))

    def where(self, key: str, condition: dict[str, Any] | None) -> None:
        """Replaces a column's filter, or with `None` removes it."""
        self._session.run("where", key, condition)

    def then_sort_by(self, key: str) -> None:
        """Shift+clicks a column's heading."""
        self._session.run("thenSortBy", key)

    def select_all(self) -> None:
        """Ticks the heading's box, if it is not ticked."""
        self._session.run("selectAll")

    def hide_column(self, key: str) -> None:
        """Unticks a column in the list of columns."""
        self._session.run("hideColumn", key)

    def show_column(self, key: str) -> None:
        """Ticks a column in the list of columns."""
        self._session.run("showColumn", key)

    def pin_column(self, key: str) -> None:
        """Pins a column at the start, from its menu."""
        self._session.run("pinColumn", key)

    def move_column(self, key: str, index: int) -> None:
        """Moves a column to a place among those on show, from 0."""
        self._session.run("moveColumn", key, index)

    def copy(self, first: CellAddress, last: CellAddress) -> str:
        """Clicks one cell, Shift+clicks another and copies. Returns the text."""
        return cast(str, self._session.run("copy", first, last))

    def paste(self, id: RowId, key: str, text: str) -> None:
        """Clicks a cell and pastes tab-separated text."""
        self._session.run("paste", id, key, text)

    def export_csv(self) -> str:
        """The text of the CSV export, without its byte order mark."""
        return cast(str, self._session.run("exportCsv"))


class TreeSelectHarness(Harness[Element]):
    """Drives a `<cleat-tree-select>`. It opens the list and finds its way to any item."""

    tag = "cleat-tree-select"

    def value(self) -> str | list[str]:
        """The chosen id, or an empty string. With `multiple`, the list of ids."""
        return cast(str | list[str], self._session.run("value"))

    def choose(self, *ids: RowId) -> None:
        """Makes these items the value, by clicks in the list, and closes it."""
        self._session.run("choose", *ids)

    def search(self, text: str) -> None:
        """Types a search, and leaves the list open on its matches."""
        self._session.run("search", text)

    def clear(self) -> None:
        """Clicks Clear, if anything is chosen."""
        self._session.run("clear")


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
        return cast(Element, self._session.run("add", values))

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


class RepeatHarness(Harness[Element]):
    """Reads a `<cleat-repeat>`."""

    tag = "cleat-repeat"

    def ids(self) -> list[str]:
        """The ids of the items on show, in order."""
        return cast(list[str], self._session.run("ids"))

    def item(self, id: str | int) -> Element:
        """An item's first top-level element."""
        return cast(Element, self._session.run("item", id))


class PageHarness(Harness[Element]):
    """Checks what is outside Cleat's elements. Each check waits until it holds. In a text or a
    path, `*` stands for anything, and `{id}`, `{code}`, `{date}`, `{time}` and `{duration}` each
    for one of that kind.
    """

    tag = "html"

    def expect_text(self, selector: str, text: str) -> None:
        """Expects a visible element to have this text, or a field this value."""
        self._session.run("expectText", selector, text)

    def expect_no_text(self, text: str) -> None:
        """Expects no visible element to have just this text."""
        self._session.run("expectNoText", text)

    def expect_shown(self, selector: str) -> None:
        """Expects an element to be visible."""
        self._session.run("expectShown", selector)

    def expect_count(self, selector: str, count: int) -> None:
        """Expects this many visible elements."""
        self._session.run("expectCount", selector, count)

    def expect_write(self, method: str, path: str, status: int) -> None:
        """Expects such a request to have been answered so, since it was last expected. It needs
        `requests`.
        """
        self._session.run("expectWrite", method, path, status)

    def expect_load(self, path: str, status: int) -> None:
        """Expects this page to have loaded with this status, since the last call of this page
        object.
        """
        self._session.run("expectLoad", path, status)

    def hide_recorder(self) -> None:
        """Keeps the recorder's panel off this page."""
        self._session.run("hideRecorder")
