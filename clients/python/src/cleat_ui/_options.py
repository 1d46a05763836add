from collections.abc import Mapping, Sequence
from datetime import timedelta
from typing import Any, Literal, TypeAlias

DEFAULT_TIMEOUT = 10_000

Timeout: TypeAlias = float | timedelta
"""How long each wait may take: a number of milliseconds, or a `timedelta`."""

Requests: TypeAlias = bool | Mapping[Literal["ignore"], Sequence[str]]
"""Whether to wait for the page's own requests. `{"ignore": ["/poll"]}` leaves those URLs out."""


def read_timeout(timeout: Timeout) -> float:
    if isinstance(timeout, timedelta):
        timeout = timeout / timedelta(milliseconds=1)
    if isinstance(timeout, int | float) and timeout > 0:
        # JSON has no infinity, and a browser's timers have no more than 31 bits.
        return min(timeout, 2**31 - 1)
    raise ValueError(f"timeout must be a number of milliseconds above 0, not {timeout}.")


def read_requests(requests: Requests) -> Any:
    if not isinstance(requests, Mapping):
        return bool(requests)
    ignore = requests.get("ignore", [])
    return {"ignore": [ignore] if isinstance(ignore, str) else list(ignore)}
