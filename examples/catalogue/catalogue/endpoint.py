"""What the `endpoint` of a `<cleat-tree>` does, whichever model it serves."""

import json
from decimal import Decimal
from typing import Any

from django.core.exceptions import ObjectDoesNotExist, ValidationError
from django.db import transaction
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.views import View

from .translation import texts

Json = dict[str, Any]
LARGEST_PAGE = 1000


def refusal(message: str, status: int) -> JsonResponse:
    """The tree shows the `message` of a 4xx, and stays as it was."""
    return JsonResponse({"message": message}, status=status)


class TreeEndpoint(View):
    def children(self, rows: slice) -> Json:
        """One page, as `{"items": […], "total": …}`."""
        raise NotImplementedError

    def locate(self, ids: list[int]) -> list[Json]:
        """The label and the path of each id that is still there."""
        raise NotImplementedError

    def apply(self, change: Json) -> int:
        """Stores one change, and returns the item's id. It raises `ValidationError` to refuse."""
        raise NotImplementedError

    def dispatch(self, request: HttpRequest) -> HttpResponse:
        try:
            return super().dispatch(request)
        except ValidationError as error:
            return refusal(" ".join(error.messages), 422)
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

    def post(self, request: HttpRequest) -> JsonResponse:
        changes = json.loads(request.body, parse_float=Decimal)["changes"]
        # If one change is refused, none is stored.
        with transaction.atomic():
            saved = [(change, self.apply(change)) for change in changes]
        return JsonResponse({"ids": {it["id"]: id for it, id in saved if it["op"] == "create"}})
