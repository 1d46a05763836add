from typing import cast

from ._exploration import Exploration
from ._failure import HarnessError
from ._fields import FieldValues, FormHarness
from ._harness import Element


class WizardHarness(FormHarness[Element]):
    """Drives a `<cleat-wizard>`. A move that a check stops is no failure: ask `errors()`."""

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
        """Walks every route, and never presses Finish. Fails where a route is broken.

        `answers` has values by name, for the fields whose values cannot be made up.
        """
        found = self._session.run("explore", {"answers": answers})
        if found is None:
            raise HarnessError("Could not explore the wizard. A prompt is open. Answer it first.")
        return Exploration(found)
