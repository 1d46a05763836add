from typing import Any, cast

from ._failure import HarnessError
from ._values import FieldValue


class ExploredRoute(dict[str, Any]):
    """One way through a wizard. It is a `dict` too, so it can be saved as JSON."""

    @property
    def pages(self) -> list[str]:
        """The names of its pages, from first to last."""
        return cast(list[str], self["pages"])

    @property
    def answers(self) -> dict[str, FieldValue]:
        """Answers that lead along it, by field name."""
        return cast(dict[str, FieldValue], self["answers"])


class Exploration(dict[str, Any]):
    """What `WizardHarness.explore()` found. It is a `dict` too, so it can be saved as JSON."""

    @property
    def routes(self) -> list[ExploredRoute]:
        """Each different list of pages, once."""
        return [ExploredRoute(route) for route in self["routes"]]

    @property
    def unreached(self) -> list[str]:
        """The names of the pages that no answers lead to."""
        return cast(list[str], self["unreached"])

    @property
    def untried(self) -> list[str]:
        """The pages that were not reached, but may be by answers that were not tried."""
        return cast(list[str], self.get("untried", []))

    @property
    def stopped(self) -> str | None:
        """`None`, unless there are more than 200 routes, and then it says so."""
        return self.get("stopped")


def exploration_of(result: dict[str, Any] | None) -> Exploration:
    """A prompt ends a command with no result, which must not pass for an exploration."""
    if result is None:
        raise HarnessError("Could not explore the wizard. A prompt is open. Answer it first.")
    return Exploration(result)
