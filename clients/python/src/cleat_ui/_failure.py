from collections.abc import Sequence
from typing import Any, cast


class Finding(dict[str, Any]):
    """One thing that `shake()` found wrong. It is a `dict` too, so it can be saved as JSON."""

    @property
    def id(self) -> str:
        """Pass it as `only` to repeat just that run."""
        return cast(str, self["id"])

    @property
    def disturbance(self) -> str:
        """One of `late`, `twice`, `failed`, `signed-out` and `lost`."""
        return cast(str, self["disturbance"])

    @property
    def request(self) -> dict[str, str]:
        """The `method` and the `url` of the request that was disturbed."""
        return cast(dict[str, str], self["request"])

    @property
    def step(self) -> int:
        """The number of the step that made the request, from 1. It is 0 before the first step."""
        return cast(int, self["step"])

    @property
    def expected(self) -> str:
        """What a sound page would show or store."""
        return cast(str, self["expected"])

    @property
    def got(self) -> str:
        """What this page did."""
        return cast(str, self["got"])


class HarnessError(Exception):
    """A page object's failure: what it sought, what is there instead, and the last log lines."""

    def __init__(self, *args: object, findings: Sequence[Finding] = ()) -> None:
        super().__init__(*args)
        self.findings = list(findings)
        """What `shake()` found. It is empty for any other failure."""
