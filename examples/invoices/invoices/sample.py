"""Made-up invoices, the same on every run."""

from datetime import date, timedelta
from decimal import Decimal
from random import Random

from django.db import connection, transaction

from .models import STATUSES, Invoice, label_for

PLACES = ["Anchor", "Bay", "Cove", "Fjord", "Harbour", "Island", "Lagoon", "Øresund", "Quay"]
TRADES = ["Boatyard", "Charters", "Ferries", "Marina", "Rigging", "Sails", "Towing"]
GOODS = ["Bow shackle", "Chain", "Fender", "Mooring line", "Varnish", "Winch service"]
NOTES = ["", "", "", "", "Paper copy", "Pays by transfer", "Ask for an order number"]


@transaction.atomic
def fill(count: int) -> None:
    if Invoice.objects.exists():
        return
    print(f"Making {count:,} invoices…", flush=True)
    random, invoices, lines = Random(1), [], []
    for id in range(1, count + 1):
        customer = f"{random.choice(PLACES)} {random.choice(TRADES)}"
        [status] = random.choices(STATUSES, [2, 2, 11])
        due = date(2025, 1, 1) + timedelta(random.randrange(730))
        quantity, price = random.randint(1, 20), Decimal(random.randrange(100, 90_000)) / 100
        amount, note = str(quantity * price), random.choice(NOTES)
        invoices.append((id, label_for(id), customer, status, str(due), amount, note))
        lines.append((id, random.choice(GOODS), quantity, str(price)))
    # Plain SQL, since making a model for each row takes several times as long.
    with connection.cursor() as cursor:
        cursor.executemany(
            "insert into invoices_invoice (id, label, customer, status, due, amount, note,"
            " reminded, deleted) values (%s, %s, %s, %s, %s, %s, %s, false, false)",
            invoices,
        )
        cursor.executemany(
            "insert into invoices_line (invoice_id, description, quantity, price)"
            " values (%s, %s, %s, %s)",
            lines,
        )
