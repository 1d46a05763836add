# Written by `npm run generate` from src/automation/methods/table.ts.
from re import Pattern
from typing import Any

from ._expectation import Retrying
from ._options import Timeout
from ._values import RowId


class Assertions(Retrying):
    """Assertions on a page object that retry. `expect()` returns them."""

    def to_have_error(
        self,
        expected: Pattern[str] | str | None,
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `error()` is as expected."""
        self._wait("error", [], expected, timeout, is_not=False)

    def not_to_have_error(
        self,
        expected: Pattern[str] | str | None,
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `error()` is not as expected."""
        self._wait("error", [], expected, timeout, is_not=True)

    def to_have_errors(self, expected: list[str], *, timeout: Timeout | None = None) -> None:
        """Waits until `errors()` is as expected."""
        self._wait("errors", [], expected, timeout, is_not=False)

    def not_to_have_errors(self, expected: list[str], *, timeout: Timeout | None = None) -> None:
        """Waits until `errors()` is not as expected."""
        self._wait("errors", [], expected, timeout, is_not=True)

    def to_have_field_errors(
        self,
        expected: dict[str, str],
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `field_errors()` is as expected."""
        self._wait("field_errors", [], expected, timeout, is_not=False)

    def not_to_have_field_errors(
        self,
        expected: dict[str, str],
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `field_errors()` is not as expected."""
        self._wait("field_errors", [], expected, timeout, is_not=True)

    def to_have_invalid_fields(
        self,
        expected: list[str],
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `invalid_fields()` is as expected."""
        self._wait("invalid_fields", [], expected, timeout, is_not=False)

    def not_to_have_invalid_fields(
        self,
        expected: list[str],
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `invalid_fields()` is not as expected."""
        self._wait("invalid_fields", [], expected, timeout, is_not=True)

    def to_have_answers(self, expected: dict[str, Any], *, timeout: Timeout | None = None) -> None:
        """Waits until `values()` is as expected."""
        self._wait("values", [], expected, timeout, is_not=False)

    def not_to_have_answers(
        self,
        expected: dict[str, Any],
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `values()` is not as expected."""
        self._wait("values", [], expected, timeout, is_not=True)

    def to_be_dirty(self, *, timeout: Timeout | None = None) -> None:
        """Waits until `is_dirty()` is true."""
        self._wait("is_dirty", [], True, timeout, is_not=False)

    def not_to_be_dirty(self, *, timeout: Timeout | None = None) -> None:
        """Waits until `is_dirty()` is not true."""
        self._wait("is_dirty", [], True, timeout, is_not=True)

    def to_have_status(
        self,
        expected: Pattern[str] | str,
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `status()` is as expected."""
        self._wait("status", [], expected, timeout, is_not=False)

    def not_to_have_status(
        self,
        expected: Pattern[str] | str,
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `status()` is not as expected."""
        self._wait("status", [], expected, timeout, is_not=True)

    def to_be_on_page(
        self,
        expected: Pattern[str] | str,
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `page()` is as expected."""
        self._wait("page", [], expected, timeout, is_not=False)

    def not_to_be_on_page(
        self,
        expected: Pattern[str] | str,
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `page()` is not as expected."""
        self._wait("page", [], expected, timeout, is_not=True)

    def to_have_steps(self, expected: list[str], *, timeout: Timeout | None = None) -> None:
        """Waits until `steps()` is as expected."""
        self._wait("steps", [], expected, timeout, is_not=False)

    def not_to_have_steps(self, expected: list[str], *, timeout: Timeout | None = None) -> None:
        """Waits until `steps()` is not as expected."""
        self._wait("steps", [], expected, timeout, is_not=True)

    def to_be_on_last_page(self, *, timeout: Timeout | None = None) -> None:
        """Waits until `is_last()` is true."""
        self._wait("is_last", [], True, timeout, is_not=False)

    def not_to_be_on_last_page(self, *, timeout: Timeout | None = None) -> None:
        """Waits until `is_last()` is not true."""
        self._wait("is_last", [], True, timeout, is_not=True)

    def to_be_open(self, *, timeout: Timeout | None = None) -> None:
        """Waits until `is_open()` is true."""
        self._wait("is_open", [], True, timeout, is_not=False)

    def not_to_be_open(self, *, timeout: Timeout | None = None) -> None:
        """Waits until `is_open()` is not true."""
        self._wait("is_open", [], True, timeout, is_not=True)

    def to_have_heading(
        self,
        expected: Pattern[str] | str | None,
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `title()` is as expected."""
        self._wait("title", [], expected, timeout, is_not=False)

    def not_to_have_heading(
        self,
        expected: Pattern[str] | str | None,
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `title()` is not as expected."""
        self._wait("title", [], expected, timeout, is_not=True)

    def to_have_rows(self, expected: list[str], *, timeout: Timeout | None = None) -> None:
        """Waits until `row_ids()` is as expected."""
        self._wait("row_ids", [], expected, timeout, is_not=False)

    def not_to_have_rows(self, expected: list[str], *, timeout: Timeout | None = None) -> None:
        """Waits until `row_ids()` is not as expected."""
        self._wait("row_ids", [], expected, timeout, is_not=True)

    def to_have_labels(self, expected: list[str], *, timeout: Timeout | None = None) -> None:
        """Waits until `labels()` is as expected."""
        self._wait("labels", [], expected, timeout, is_not=False)

    def not_to_have_labels(self, expected: list[str], *, timeout: Timeout | None = None) -> None:
        """Waits until `labels()` is not as expected."""
        self._wait("labels", [], expected, timeout, is_not=True)

    def to_have_row_count(self, expected: int, *, timeout: Timeout | None = None) -> None:
        """Waits until `row_count()` is as expected."""
        self._wait("row_count", [], expected, timeout, is_not=False)

    def not_to_have_row_count(self, expected: int, *, timeout: Timeout | None = None) -> None:
        """Waits until `row_count()` is not as expected."""
        self._wait("row_count", [], expected, timeout, is_not=True)

    def to_have_selected_ids(self, expected: list[str], *, timeout: Timeout | None = None) -> None:
        """Waits until `selected_ids()` is as expected."""
        self._wait("selected_ids", [], expected, timeout, is_not=False)

    def not_to_have_selected_ids(
        self,
        expected: list[str],
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `selected_ids()` is not as expected."""
        self._wait("selected_ids", [], expected, timeout, is_not=True)

    def to_have_label(
        self,
        id: RowId,
        expected: Pattern[str] | str,
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `label()` is as expected."""
        self._wait("label", [id], expected, timeout, is_not=False)

    def not_to_have_label(
        self,
        id: RowId,
        expected: Pattern[str] | str,
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `label()` is not as expected."""
        self._wait("label", [id], expected, timeout, is_not=True)

    def to_have_cell(
        self,
        id: RowId,
        column: str,
        expected: Pattern[str] | str,
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `cell()` is as expected."""
        self._wait("cell", [id, column], expected, timeout, is_not=False)

    def not_to_have_cell(
        self,
        id: RowId,
        column: str,
        expected: Pattern[str] | str,
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `cell()` is not as expected."""
        self._wait("cell", [id, column], expected, timeout, is_not=True)

    def to_have_position(self, id: RowId, expected: int, *, timeout: Timeout | None = None) -> None:
        """Waits until `position()` is as expected."""
        self._wait("position", [id], expected, timeout, is_not=False)

    def not_to_have_position(
        self,
        id: RowId,
        expected: int,
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `position()` is not as expected."""
        self._wait("position", [id], expected, timeout, is_not=True)

    def to_have_parent_id(
        self,
        id: RowId,
        expected: Pattern[str] | str | None,
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `parent_id()` is as expected."""
        self._wait("parent_id", [id], expected, timeout, is_not=False)

    def not_to_have_parent_id(
        self,
        id: RowId,
        expected: Pattern[str] | str | None,
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `parent_id()` is not as expected."""
        self._wait("parent_id", [id], expected, timeout, is_not=True)

    def to_have_row_texts(
        self,
        span: dict[str, int],
        expected: list[dict[str, str]],
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `rows()` is as expected."""
        self._wait("rows", [span], expected, timeout, is_not=False)

    def not_to_have_row_texts(
        self,
        span: dict[str, int],
        expected: list[dict[str, str]],
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `rows()` is not as expected."""
        self._wait("rows", [span], expected, timeout, is_not=True)

    def to_have_columns(self, expected: list[str], *, timeout: Timeout | None = None) -> None:
        """Waits until `columns()` is as expected."""
        self._wait("columns", [], expected, timeout, is_not=False)

    def not_to_have_columns(self, expected: list[str], *, timeout: Timeout | None = None) -> None:
        """Waits until `columns()` is not as expected."""
        self._wait("columns", [], expected, timeout, is_not=True)

    def to_have_selected_count(self, expected: int, *, timeout: Timeout | None = None) -> None:
        """Waits until `selected_count()` is as expected."""
        self._wait("selected_count", [], expected, timeout, is_not=False)

    def not_to_have_selected_count(self, expected: int, *, timeout: Timeout | None = None) -> None:
        """Waits until `selected_count()` is not as expected."""
        self._wait("selected_count", [], expected, timeout, is_not=True)

    def to_have_total(
        self,
        key: str,
        expected: Pattern[str] | str,
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `total()` is as expected."""
        self._wait("total", [key], expected, timeout, is_not=False)

    def not_to_have_total(
        self,
        key: str,
        expected: Pattern[str] | str,
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `total()` is not as expected."""
        self._wait("total", [key], expected, timeout, is_not=True)

    def to_have_chosen(self, expected: str | list[str], *, timeout: Timeout | None = None) -> None:
        """Waits until `value()` is as expected."""
        self._wait("value", [], expected, timeout, is_not=False)

    def not_to_have_chosen(
        self,
        expected: str | list[str],
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `value()` is not as expected."""
        self._wait("value", [], expected, timeout, is_not=True)

    def to_have_row_values(
        self,
        expected: list[dict[str, Any]],
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `values()` is as expected."""
        self._wait("values", [], expected, timeout, is_not=False)

    def not_to_have_row_values(
        self,
        expected: list[dict[str, Any]],
        *,
        timeout: Timeout | None = None,
    ) -> None:
        """Waits until `values()` is not as expected."""
        self._wait("values", [], expected, timeout, is_not=True)

    def to_have_ids(self, expected: list[str], *, timeout: Timeout | None = None) -> None:
        """Waits until `ids()` is as expected."""
        self._wait("ids", [], expected, timeout, is_not=False)

    def not_to_have_ids(self, expected: list[str], *, timeout: Timeout | None = None) -> None:
        """Waits until `ids()` is not as expected."""
        self._wait("ids", [], expected, timeout, is_not=True)
