import json
import time
import uuid
from collections.abc import Iterable, Mapping
from contextvars import ContextVar
from decimal import Decimal
from pathlib import Path, PurePath
from typing import Any

from ._agent import tracking_script
from ._connect import connect
from ._driver import Input, InputError, Reply
from ._failure import HarnessError
from ._options import Requests, Timeout, read_requests, read_timeout

longest_wait: ContextVar[float] = ContextVar("longest_wait", default=float("inf"))


class Session:
    """A page object's conversation with the agent, which answers with the next input."""

    def __init__(self, within: Any, timeout: Timeout, requests: Requests, caller: str) -> None:
        self._timeout = read_timeout(timeout)
        self._requests = read_requests(requests)
        self.driver = connect(within, self._timeout, caller)
        self._handle: str | None = None
        self.host: Any = None
        if self._requests:
            self.driver.run_on_each_page(tracking_script(self._requests))

    def run(self, method: str, *args: Any) -> Any:
        """Runs a method of the agent's to its end, and returns its value."""
        with self.driver.step(_title(method, args)):
            return self._converse(self._first_request(method, args), is_find=method == "find")

    def _converse(self, request: str, *, is_find: bool) -> Any:
        has_acted = False
        while reply := self._ask(request, is_find=is_find, has_acted=has_acted):
            self._handle = reply.get("handle") or self._handle
            self.host = reply.get("host") or self.host
            if failure := reply.get("failure"):
                kind = ValueError if failure["kind"] == "argument" else HarnessError
                raise kind(failure["message"])
            if not reply.get("next"):
                return reply.get("value")
            request = reply["next"]
            if inputs := reply.get("inputs"):
                has_acted = True
                request = self._perform(inputs, request)
                # WebDriver would dismiss a prompt at the next script.
                if self.driver.open_prompt() is not None:
                    break
        return None

    def _first_request(self, method: str, args: tuple[Any, ...]) -> str:
        request = {
            "id": uuid.uuid4().hex,
            "elements": self.driver.elements,
            "dismissesPrompts": self.driver.dismisses_prompts,
            "method": method,
            "args": _to_json(args),
            "timeout": min(self._timeout, longest_wait.get()),
            "requests": self._requests,
        }
        if self._handle:
            request["handle"] = self._handle
        return json.dumps(request, allow_nan=False)

    def _ask(self, request: str, *, is_find: bool, has_acted: bool) -> Reply | None:
        """Asks until a page answers. Returns `None` if this command's input has opened a prompt."""
        deadline = None
        while (reply := self.driver.call(request, is_find=is_find)) is None:
            if (prompt := self.driver.open_prompt()) is not None:
                if has_acted:
                    return None
                raise HarnessError(f'A prompt is open: "{prompt}". Answer it first.')
            deadline = deadline or time.monotonic() + self._timeout / 1000
            if time.monotonic() > deadline:
                raise HarnessError(
                    f"The page did not answer within {self._timeout:.0f} ms. "
                    "It keeps leaving, or the element that was searched has gone."
                )
        return reply

    def _perform(self, inputs: list[Input], next_request: str) -> str:
        """Returns the request to send next, which tells the agent if an input failed."""
        try:
            for action in inputs:
                self.driver.perform(action)
        except InputError as error:
            return json.dumps({**json.loads(next_request), "inputError": str(error)})
        return next_request


def _title(method: str, args: tuple[Any, ...]) -> str:
    # Only the names of fields, since a value may be a password.
    shown = [list(arg) if isinstance(arg, Mapping) else arg for arg in args if arg is not None]
    return f"{method}({', '.join(map(repr, shown))})"


def _to_json(value: Any) -> Any:
    if isinstance(value, PurePath):
        return str(Path(value).absolute())
    # JavaScript would round a very large number.
    if isinstance(value, Decimal) or (isinstance(value, int) and abs(value) >= 2**53):
        return str(value)
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, Mapping):
        return {key: _to_json(each) for key, each in value.items()}
    if isinstance(value, Iterable) and not isinstance(value, bytes):
        return [_to_json(each) for each in value]
    raise TypeError(f"A page object cannot take {value!r}. Give it as text.")
