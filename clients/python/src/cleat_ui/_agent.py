"""The agent: the script that finds, waits and words failures inside the page."""

import json
from importlib.resources import files
from typing import Any

AGENT = (files(__package__) / "agent.js").read_text(encoding="utf-8")

ABSENT = "absent"
"""What a call returns in a page that has no agent yet."""


def tracking_script(requests: Any) -> str:
    """A script for the start of each page, so that its very first requests are seen too."""
    return f"{AGENT}\nwindow.cleatAgent.trackRequests({json.dumps(requests)})"
