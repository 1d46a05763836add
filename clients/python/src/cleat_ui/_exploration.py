from typing import Any, cast

from ._fields import FieldValue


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
        """The names of the pages that are on none of the routes."""
        return cast(list[str], self["unreached"])

    @property
    def stopped(self) -> str | None:
        """`None`, unless there are more than 200 routes, and then it says so."""
        return self.get("stopped")
