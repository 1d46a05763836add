"""What the `endpoint` of a `<cleat-tree>` does, whichever model it serves."""

import json
from decimal import Decimal
from typing import Any

from django.core.exceptions import ObjectDoesNotExist, ValidationError
from django.core.serializers.json import DjangoJSONEncoder
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils.decorators import method_decorator
from django.views import View
from invoices.endpoint import once

from .translation import texts

Json = dict[str, Any]
LARGEST_PAGE = 1000


class ConflictError(Exception):
    """Its arguments are the ids of the items that are no longer as the user saw them."""


def refusal(message: str, status: int, **more: object) -> JsonResponse:
    """The tree shows the `message` of a 4xx, and keeps what the user typed."""
    return JsonResponse({"message": message, **more}, status=status)


def seen_in(change: Json) -> Json:
    """What a change takes for granted. `index` and `before` depend on the sort and search."""
    op, seen = change["op"], change["from"]
    if op == "update":
        return seen.get("fields") or {"label": seen["label"]}
    keys = {"move": ["parent"], "remove": ["parent", "label"], "create": [], "restore": []}[op]
    return {key: seen[key] for key in keys}


class TreeEndpoint(View):
    def children(self, rows: slice) -> Json:
        """One page, as `{"items": […], "total": …}`."""
        raise NotImplementedError

    def locate(self, ids: list[int]) -> list[Json]:
        """The label and the path of each id that is still there."""
        raise NotImplementedError

    def item(self, id: int) -> Json:
        """One item as it is now. It raises `ObjectDoesNotExist` if users can no longer see it."""
        raise NotImplementedError

    def apply(self, change: Json) -> int:
        """Stores one change, and returns the item's id. It raises `ValidationError` to refuse."""
        raise NotImplementedError

    def dispatch(self, request: HttpRequest) -> HttpResponse:
        try:
            return super().dispatch(request)
        except ValidationError as error:
            return refusal(" ".join(error.messages), 422)
        except ConflictError as error:
            return refusal(texts()["changed"], 409, current=[self.item(id) for id in error.args])
        except ObjectDoesNotExist:
            return refusal(texts()["gone"], 409)
        except (KeyError, TypeError, ValueError, OverflowError):
            return refusal(texts()["malformed"], 400)

    def get(self, request: HttpRequest) -> JsonResponse:
        query = request.GET
        if "locate" in query:
            ids = [int(id) for id in query.getlist("locate") if id.isdecimal()]
            return JsonResponse(self.locate(ids), safe=False)
        offset = max(int(query.get("offset", 0)), 0)
        limit = min(max(int(query.get("limit", 100)), 0), LARGEST_PAGE)
        return JsonResponse(self.children(slice(offset, offset + limit)))

    def is_stale(self, change: Json) -> bool:
        if not (seen := seen_in(change)):
            return False
        # Through JSON, so that dates and prices compare as the browser had them.
        text = json.dumps(self.item(change["id"]), cls=DjangoJSONEncoder)
        item = json.loads(text, parse_float=Decimal)
        return any(item.get(key) != value for key, value in seen.items())

    @method_decorator(once)
    def post(self, request: HttpRequest) -> JsonResponse:
        """If one change is refused, none is stored."""
        changes = json.loads(request.body, parse_float=Decimal)["changes"]
        if stale := [change["id"] for change in changes if self.is_stale(change)]:
            raise ConflictError(*stale)
        saved = [(change, self.apply(change)) for change in changes]
        ids = {change["id"]: id for change, id in saved if change["op"] == "create"}
        return JsonResponse({"ids": ids, "items": [self.item(id) for it, id in saved if it["to"]]})
