from typing import cast

from ._harness import Element, Harness


class RepeatHarness(Harness[Element]):
    """Reads a `<cleat-repeat>`."""

    tag = "cleat-repeat"

    def ids(self) -> list[str]:
        """The ids of the items on show, in order."""
        return cast(list[str], self._session.run("ids"))

    def item(self, id: str | int) -> Element:
        """An item's first top-level element."""
        return cast(Element, self._session.run("item", id))
