# Written by `npm run generate` from src/automation/methods/table.ts.
"""Conditions on page objects, for Selenium's `WebDriverWait`."""

from re import Pattern
from typing import Any

from ._condition import Condition
from ._harnesses import (
    DialogHarness,
    FieldsHarness,
    FormHarness,
    FormsetHarness,
    Harness,
    RepeatHarness,
    TableHarness,
    TreeHarness,
    TreeSelectHarness,
    WizardHarness,
)
from ._values import RowId


def has_error(on: Harness[Any], expected: Pattern[str] | str | None) -> Condition:
    """Waits until `error()` is as expected."""
    return Condition(on, "error", [], expected)


def has_errors(on: FieldsHarness[Any], expected: list[str]) -> Condition:
    """Waits until `errors()` is as expected."""
    return Condition(on, "errors", [], expected)


def has_field_errors(on: FieldsHarness[Any], expected: dict[str, str]) -> Condition:
    """Waits until `field_errors()` is as expected."""
    return Condition(on, "field_errors", [], expected)


def has_invalid_fields(on: FieldsHarness[Any], expected: list[str]) -> Condition:
    """Waits until `invalid_fields()` is as expected."""
    return Condition(on, "invalid_fields", [], expected)


def has_answers(on: FormHarness[Any], expected: dict[str, Any]) -> Condition:
    """Waits until `values()` is as expected."""
    return Condition(on, "values", [], expected)


def is_dirty(on: FormHarness[Any]) -> Condition:
    """Waits until `is_dirty()` is true."""
    return Condition(on, "is_dirty", [], True)


def has_status(
    on: FormHarness[Any] | TreeHarness[Any] | FormsetHarness[Any],
    expected: Pattern[str] | str,
) -> Condition:
    """Waits until `status()` is as expected."""
    return Condition(on, "status", [], expected)


def is_on_page(on: WizardHarness[Any], expected: Pattern[str] | str) -> Condition:
    """Waits until `page()` is as expected."""
    return Condition(on, "page", [], expected)


def has_steps(on: WizardHarness[Any], expected: list[str]) -> Condition:
    """Waits until `steps()` is as expected."""
    return Condition(on, "steps", [], expected)


def is_on_last_page(on: WizardHarness[Any]) -> Condition:
    """Waits until `is_last()` is true."""
    return Condition(on, "is_last", [], True)


def is_open(on: DialogHarness[Any]) -> Condition:
    """Waits until `is_open()` is true."""
    return Condition(on, "is_open", [], True)


def has_heading(on: DialogHarness[Any], expected: Pattern[str] | str | None) -> Condition:
    """Waits until `title()` is as expected."""
    return Condition(on, "title", [], expected)


def has_rows(on: TreeHarness[Any], expected: list[str]) -> Condition:
    """Waits until `row_ids()` is as expected."""
    return Condition(on, "row_ids", [], expected)


def has_labels(on: TreeHarness[Any], expected: list[str]) -> Condition:
    """Waits until `labels()` is as expected."""
    return Condition(on, "labels", [], expected)


def has_row_count(on: TreeHarness[Any], expected: int) -> Condition:
    """Waits until `row_count()` is as expected."""
    return Condition(on, "row_count", [], expected)


def has_selected_ids(on: TreeHarness[Any], expected: list[str]) -> Condition:
    """Waits until `selected_ids()` is as expected."""
    return Condition(on, "selected_ids", [], expected)


def has_label(on: TreeHarness[Any], id: RowId, expected: Pattern[str] | str) -> Condition:
    """Waits until `label()` is as expected."""
    return Condition(on, "label", [id], expected)


def has_cell(
    on: TreeHarness[Any],
    id: RowId,
    column: str,
    expected: Pattern[str] | str,
) -> Condition:
    """Waits until `cell()` is as expected."""
    return Condition(on, "cell", [id, column], expected)


def has_position(on: TreeHarness[Any], id: RowId, expected: int) -> Condition:
    """Waits until `position()` is as expected."""
    return Condition(on, "position", [id], expected)


def has_parent_id(
    on: TreeHarness[Any],
    id: RowId,
    expected: Pattern[str] | str | None,
) -> Condition:
    """Waits until `parent_id()` is as expected."""
    return Condition(on, "parent_id", [id], expected)


def has_row_texts(
    on: TableHarness[Any],
    span: dict[str, int],
    expected: list[dict[str, str]],
) -> Condition:
    """Waits until `rows()` is as expected."""
    return Condition(on, "rows", [span], expected)


def has_columns(on: TableHarness[Any], expected: list[str]) -> Condition:
    """Waits until `columns()` is as expected."""
    return Condition(on, "columns", [], expected)


def has_selected_count(on: TableHarness[Any], expected: int) -> Condition:
    """Waits until `selected_count()` is as expected."""
    return Condition(on, "selected_count", [], expected)


def has_total(on: TableHarness[Any], key: str, expected: Pattern[str] | str) -> Condition:
    """Waits until `total()` is as expected."""
    return Condition(on, "total", [key], expected)


def has_chosen(on: TreeSelectHarness[Any], expected: str | list[str]) -> Condition:
    """Waits until `value()` is as expected."""
    return Condition(on, "value", [], expected)


def has_row_values(on: FormsetHarness[Any], expected: list[dict[str, Any]]) -> Condition:
    """Waits until `values()` is as expected."""
    return Condition(on, "values", [], expected)


def has_ids(on: RepeatHarness[Any], expected: list[str]) -> Condition:
    """Waits until `ids()` is as expected."""
    return Condition(on, "ids", [], expected)
