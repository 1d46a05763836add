"""The example's own words. They are JSON, so that starting it needs no gettext tools."""

import json

from django.conf import settings
from django.utils.translation import get_language


def texts() -> dict[str, str]:
    """In the request's language. The German and Arabic ones are machine-made."""
    return json.loads((settings.APP / "texts" / f"{get_language()}.json").read_bytes())
