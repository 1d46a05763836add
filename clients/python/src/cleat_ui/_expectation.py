import time
from functools import partial
from re import Pattern
from typing import Any

from ._failure import HarnessError
from ._options import Timeout, read_timeout
from ._session import longest_wait

DEFAULT_TIMEOUT = 5000
POLL_SECONDS = 0.05
# A wait polls by itself, so each of its reads gives up soon.
GLANCE_MS = 200


class Expectation:
    """A read of a page object, and what it should give."""

    def __init__(self, on: object, method: str, args: list[Any], expected: object) -> None:
        self._read = partial(getattr(on, method), *args)
        self._call = f"{method}({', '.join(map(repr, args))})"
        self._expected = expected
        self._found = "nothing"

    def holds(self) -> bool | None:
        """`None` if there was nothing to read, such as a row that may yet come."""
        token = longest_wait.set(GLANCE_MS)
        try:
            actual = self._read()
        except HarnessError as error:
            self._found = f"nothing. {error}"
            return None
        finally:
            longest_wait.reset(token)
        self._found = repr(actual)
        if isinstance(self._expected, Pattern):
            return isinstance(actual, str) and bool(self._expected.search(actual))
        return bool(actual == self._expected)

    def describe(self, *, is_not: bool = False) -> str:
        verb = "not to be" if is_not else "to be"
        return f"Expected {self._call} {verb} {self._expected!r}. It was {self._found}"


class Retrying:
    """What the generated assertions are built on."""

    def __init__(self, on: object) -> None:
        self._on = on

    def _wait(
        self, name: str, args: list[Any], expected: object, timeout: Timeout | None, *, is_not: bool
    ) -> None:
        expectation = Expectation(self._on, name, args, expected)
        limit = read_timeout(DEFAULT_TIMEOUT if timeout is None else timeout)
        deadline = time.monotonic() + limit / 1000
        while expectation.holds() is not (not is_not):
            if time.monotonic() > deadline:
                raise AssertionError(expectation.describe(is_not=is_not))
            time.sleep(POLL_SECONDS)
