from collections.abc import Mapping, Sequence
from decimal import Decimal
from pathlib import PurePath
from typing import Literal, TypeAlias

FieldValue: TypeAlias = (
    str | float | Decimal | bool | PurePath | Sequence[str | float | PurePath] | None
)
"""Text or a number to type, an option's value or text, whether a lone checkbox is ticked, or a
file's path. A list is for checkboxes that share a name, a multiple select, a tree or files."""

FieldValues: TypeAlias = Mapping[str, FieldValue]
"""Values by field name, filled in the order given."""

CellValue: TypeAlias = str | float | Decimal | bool | None
"""For a cell: a text, a number, an ISO date, a boolean, or an option's value or text."""

RowId: TypeAlias = str | int | Sequence[str | int]
"""A row's id. For a row that is not loaded yet, the ids of its ancestors and then its own."""

CellAddress: TypeAlias = Sequence[RowId] | Mapping[str, RowId]
"""One cell of a table, as `(id, key)` or as a dict of `id` and `key`."""

DropPosition: TypeAlias = Literal["before", "after", "into"]
"""Where a dragged row lands, as seen from the target row."""
