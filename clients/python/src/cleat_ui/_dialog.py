from typing import cast

from ._fields import FormHarness
from ._harness import Element


class DialogHarness(FormHarness[Element]):
    """Drives a `<cleat-dialog>`. Where several match, `find` takes the one that is open."""

    tag = "cleat-dialog"

    def is_open(self) -> bool:
        """Whether it is open. A dialog that has been removed from the page is not."""
        return cast(bool, self._session.run("isOpen"))

    def title(self) -> str | None:
        """The heading, or `None` if it has none."""
        return cast(str | None, self._session.run("title"))

    def accept(self) -> None:
        """Clicks the button that accepts."""
        self._session.run("accept")

    def cancel(self) -> None:
        """Clicks the button that cancels."""
        self._session.run("cancel")
