"""Makes a save safe to send again, as Try again does when the first reply was lost."""

from collections.abc import Callable
from functools import wraps
from uuid import uuid4

from django.db import transaction
from django.http import HttpRequest, HttpResponse

from .models import Receipt

View = Callable[[HttpRequest], HttpResponse]


def once(view: View) -> View:
    """Runs a view in one transaction. A key that has been saved gets the same reply again."""

    @wraps(view)
    @transaction.atomic
    def wrapper(request: HttpRequest) -> HttpResponse:
        key = request.headers.get("Idempotency-Key") or uuid4().hex
        # Write first. SQLite then makes other saves wait, where after a read it would fail them.
        Receipt.objects.bulk_create([Receipt(key=key)], ignore_conflicts=True)
        receipt = Receipt.objects.get(key=key)
        if receipt.status:
            return HttpResponse(receipt.reply, "application/json", receipt.status)
        response = view(request)
        receipt.status, receipt.reply = response.status_code, response.content.decode()
        receipt.save()
        transaction.set_rollback(response.status_code >= 400)
        return response

    return wrapper
