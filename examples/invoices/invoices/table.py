from django.db.models import QuerySet

from .endpoint import TableEndpoint
from .models import Invoice


class Invoices(TableEndpoint):
    model = Invoice
    columns = ("label", "customer", "status", "due", "amount", "reminded", "note")
    editable = ("customer", "status", "due", "amount", "note")
    totals = ("amount",)

    def remind(self, rows: QuerySet) -> str:
        return f"Marked {rows.update(reminded=True):,} as reminded."
