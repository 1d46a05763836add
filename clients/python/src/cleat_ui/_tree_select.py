from typing import cast

from ._harness import Element, Harness
from ._tree import RowId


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
