"""The server of a `<cleat-table>`, for any model. Copy this file into a Django app as it is."""

import json
import re
from collections.abc import Callable
from decimal import Decimal
from functools import wraps
from typing import Any, TypeVar
from unicodedata import normalize
from uuid import uuid4

from django.core.exceptions import ValidationError
from django.db import models, transaction
from django.db.models import Count, F, Q, QuerySet, Sum
from django.db.models.functions import Cast, Round
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils.decorators import method_decorator
from django.views import View

Json = dict[str, Any]
T = TypeVar("T")
LARGEST_PAGE = 1000
TEXT = (models.CharField, models.TextField)
DIRECTIONS = {"ascending": F.asc, "descending": F.desc}
TEXTS = {
    "gone": "Someone else has removed this record.",
    "changed": "Someone else has changed this.",
}


class Row(models.Model):
    """The base of a table's model. Removing only marks a row, so that Undo can restore it."""

    deleted = models.BooleanField(default=False)

    class Meta:
        abstract = True


class Receipt(models.Model):
    """The reply to a save that was stored, by its `Idempotency-Key`."""

    key = models.TextField(primary_key=True)
    reply = models.TextField(default="")


class RefusalError(Exception):
    """The table shows the message of a 4xx, and keeps what the user typed."""

    def __init__(self, status: int, message: str, **more: object) -> None:
        self.response = JsonResponse({"message": message, **more}, status=status)


def once(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """Runs a view in one transaction. A key that has been saved gets the same reply again."""

    @wraps(view)
    @transaction.atomic
    def wrapper(request: HttpRequest, **route: object) -> HttpResponse:
        key = f"{request.path} {request.headers.get('Idempotency-Key') or uuid4()}"
        # Write first. SQLite then makes other saves wait, where after a read it would fail them.
        Receipt.objects.bulk_create([Receipt(key=key)], ignore_conflicts=True)
        if reply := Receipt.objects.get(key=key).reply:
            return HttpResponse(reply, "application/json")
        response = view(request, **route)
        Receipt.objects.filter(key=key).update(reply=response.content.decode())
        transaction.set_rollback(response.status_code >= 400)
        return response

    return wrapper


def expect(kind: type[T], value: object) -> T:
    if type(value) is not kind:
        raise RefusalError(400, f"Expected {kind.__name__}, but got {json.dumps(value)[:80]}.")
    return value


def read_value(field: models.Field, value: object) -> object:
    """A value from JSON, as the model holds it."""
    if isinstance(value, list | dict):
        raise RefusalError(400, f"“{field.name}” takes one value.")
    if value in (None, ""):
        return "" if isinstance(field, TEXT) and not field.null else None
    return field.to_python(value)


def containing(key: str, text: str) -> Q:
    text = normalize("NFC", text)
    # SQLite's LIKE takes Ø and ø for different letters. It only spares the slow pattern most rows.
    likely = Q(**{f"{key}__icontains": max(re.split(r"[^\0-\x7f]", text), key=len)})
    return likely if text.isascii() else likely & Q(**{f"{key}__iregex": re.escape(text)})


def meeting(field: models.Field, part: str, value: object) -> Q:
    """One part of a column's filter."""
    key = field.name
    blank = Q(**{f"{key}__isnull": True}) | (Q(**{key: ""}) if isinstance(field, TEXT) else Q())
    if part == "in":
        values = [read_value(field, it) for it in expect(list, value)]
        return Q(**{f"{key}__in": values}) | (blank if None in values else Q())
    if part in ("min", "max"):
        lookup = "gte" if part == "min" else "lte"
        return Q(**{f"{key}__{lookup}": read_value(field, value)}) & ~blank
    if part == "contains":
        return containing(key, expect(str, value))
    if part == "empty":
        return blank if expect(bool, value) else ~blank
    raise RefusalError(400, f"A filter has no “{part}”.")


def cells_in(side: Json) -> Json:
    """The values in a change's `from` or `to`, by column."""
    return side.get("fields") or {"label": side["label"]}


class TableEndpoint(View):
    """Pages, filters, sorts, totals and saves. A subclass names the model and its columns."""

    model: type[Row]
    #: The fields that a client may see, filter and sort by. It can name no other.
    columns: tuple[str, ...] = ()
    editable: tuple[str, ...] = ()
    #: The decimal and integer fields to sum.
    totals: tuple[str, ...] = ()
    #: For a `<cleat-action>`: `as_view(action="remind")` posts to the method `remind(rows)`.
    action = ""

    def rows(self) -> QuerySet:
        """Every row that this request may touch, removed or not. Narrow it to the user's own."""
        return self.model.objects.all()

    def text(self, name: str) -> str:
        """What a user is told of a conflict. Override it to translate."""
        return TEXTS[name]

    def dispatch(self, request: HttpRequest) -> HttpResponse:
        try:
            return super().dispatch(request)
        except RefusalError as error:
            return error.response
        except ValidationError as error:
            return RefusalError(422, " ".join(error.messages)).response
        except (ArithmeticError, KeyError, TypeError, ValueError):
            return RefusalError(400, "The request is not one that a table sends.").response

    def field(self, key: str) -> models.Field:
        if key not in self.columns:
            raise RefusalError(400, f"There is no column “{key}”.")
        return self.model._meta.get_field(key)

    def item(self, row: Row) -> Json:
        return {"id": row.pk} | {key: getattr(row, key) for key in self.columns}

    def matching(self, search: str, where: Json) -> QuerySet:
        """Both a page and a selection of all use this, so they cannot mean different rows."""
        found = self.rows().filter(deleted=False)
        for key, condition in expect(dict, where).items():
            field = self.field(key)
            for part, value in expect(dict, condition).items():
                found = found.filter(meeting(field, part, value))
        if search := expect(str, search).strip():
            anywhere = Q(pk__in=[])
            for key in self.columns:
                if isinstance(self.field(key), TEXT):
                    anywhere |= containing(key, search)
            found = found.filter(anywhere)
        return found

    def ordered(self, found: QuerySet) -> QuerySet:
        """The id breaks ties, newest first, or a row could be on two pages."""
        query = self.request.GET
        keys = query["sort"].split(",") if query.get("sort") else []
        ways = query["direction"].split(",") if "direction" in query else ["ascending"] * len(keys)
        order = [
            DIRECTIONS[way](F(self.field(key).name), nulls_last=True)
            for key, way in zip(keys, ways, strict=True)
        ]
        return found.order_by(*order, "-pk")

    def summary(self, found: QuerySet) -> Json:
        """SQLite sums decimals as floats. So it sums whole cents, which become a `Decimal`."""
        places = {key: getattr(self.field(key), "decimal_places", 0) for key in self.totals}
        sums = {
            f"{key}_sum": Sum(Cast(Round(F(key) * 10**digits), models.BigIntegerField()))
            for key, digits in places.items()
        }
        said = found.aggregate(row_count=Count("pk"), **sums)
        totals = {key: Decimal(said[f"{key}_sum"] or 0).scaleb(-places[key]) for key in places}
        return {"total": said["row_count"], "totals": totals}

    def locate(self, found: QuerySet, ids: set[str]) -> list[Json]:
        every = found.values_list("pk", flat=True)
        places = {id: index for index, id in enumerate(every) if str(id) in ids}
        return [
            {"id": id, "label": str(row), "path": [{"id": id, "index": places[id]}]}
            for id, row in self.rows().in_bulk(places).items()
        ]

    def get(self, request: HttpRequest) -> JsonResponse:
        query = request.GET
        where = query.get("where", "{}")
        found = self.matching(query.get("filter", ""), json.loads(where, parse_float=str))
        ordered = self.ordered(found)
        if "locate" in query:
            return JsonResponse(self.locate(ordered, set(query.getlist("locate"))), safe=False)
        offset, limit = int(query.get("offset", 0)), int(query.get("limit", 100))
        if min(offset, limit) < 0:
            raise RefusalError(400, "The offset and the limit cannot be negative.")
        summary = self.summary(found)
        if "filter" in query or "where" in query:
            summary["unfiltered"] = self.matching("", {}).count()
        end = min(offset + min(limit, LARGEST_PAGE), summary["total"])
        # Ids first, so that the database does not carry whole rows through its sort.
        ids = list(ordered.values_list("pk", flat=True)[min(offset, end) : end])
        page = self.rows().in_bulk(ids)
        items = [self.item(page[id]) for id in ids]
        return JsonResponse({"items": items, "where": json.loads(where), **summary})

    def chosen(self, selected: Json) -> QuerySet:
        """The rows of a selection, if there are as many as the user was told."""
        if expect(dict, selected).get("all") is True:
            found = self.matching(selected["filter"], selected["where"])
            found = found.exclude(pk__in=expect(list, selected["except"]))
            expected = expect(int, selected["count"])
        else:
            ids = set(expect(list, selected["ids"]))
            found, expected = self.rows().filter(deleted=False, pk__in=ids), len(ids)
        if (count := found.count()) != expected:
            raise RefusalError(
                409, f"The selection has changed. It has {count:,} now.", count=count
            )
        return found

    def is_stale(self, row: Row, change: Json) -> bool:
        if change["op"] != "update":
            return False
        seen = cells_in(expect(dict, change["from"]))
        return any(
            read_value(self.field(key), value) != getattr(row, key)
            for key, value in expect(dict, seen).items()
        )

    def apply(self, row: Row, change: Json) -> None:
        if change["op"] != "update":
            row.deleted = {"remove": True, "restore": False}[change["op"]]
            return row.save(update_fields=["deleted"])
        cells = expect(dict, cells_in(expect(dict, change["to"])))
        if unseen := cells.keys() - cells_in(change["from"]).keys():
            raise RefusalError(400, f"The change has no earlier value of “{min(unseen)}”.")
        for key, value in cells.items():
            if key not in self.editable:
                raise RefusalError(400, f"“{key}” cannot be edited.")
            setattr(row, key, read_value(self.field(key), value))
        try:
            row.full_clean(exclude=[it.name for it in row._meta.fields if it.name not in cells])
        except ValidationError as error:
            raise RefusalError(422, f"{row}: {' '.join(error.messages)}") from error
        return row.save(update_fields=cells)

    def save(self, changes: list[Json]) -> Json:
        """If one change is refused, none is stored."""
        rows = self.rows().select_for_update().in_bulk({change["id"] for change in changes})
        pairs = [(rows.get(change["id"]), change) for change in changes]
        if any(not row or (row.deleted and it["op"] == "update") for row, it in pairs):
            raise RefusalError(409, self.text("gone"))
        if stale := {row.pk: self.item(row) for row, it in pairs if self.is_stale(row, it)}:
            raise RefusalError(409, self.text("changed"), current=[*stale.values()])
        for row, change in pairs:
            self.apply(row, change)
        stored = self.rows().filter(deleted=False).in_bulk(rows)
        return {"items": [self.item(row) for row in stored.values()]}

    @method_decorator(once)
    def post(self, request: HttpRequest) -> JsonResponse:
        # A float would not keep 0.1 as it was written.
        body = expect(dict, json.loads(request.body, parse_float=str))
        if self.action:
            message = getattr(self, self.action)(self.chosen(body["selected"]))
            return JsonResponse({"message": message})
        if "remove" in body:
            return JsonResponse({"removed": self.chosen(body["remove"]).update(deleted=True)})
        return JsonResponse(self.save(expect(list, body["changes"])))
