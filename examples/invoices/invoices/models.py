from decimal import Decimal

from django.core.validators import MinValueValidator
from django.db import models

from .endpoint import Row

STATUSES = ["draft", "overdue", "paid"]


def label_for(number: int) -> str:
    return f"INV-{number:06}"


class Invoice(Row):
    label = models.CharField(max_length=20, db_index=True)
    customer = models.CharField(max_length=80, db_index=True)
    status = models.CharField(max_length=10, choices=[(it, it) for it in STATUSES], default="draft")
    due = models.DateField(null=True, blank=True, db_index=True)
    amount = models.DecimalField(
        max_digits=12, decimal_places=2, validators=[MinValueValidator(0)], db_index=True
    )
    reminded = models.BooleanField(default=False)
    note = models.CharField(max_length=200, blank=True)

    def __str__(self) -> str:
        return self.label


class Line(models.Model):
    invoice = models.ForeignKey(Invoice, models.CASCADE, related_name="lines")
    description = models.CharField(max_length=80)
    quantity = models.PositiveIntegerField(validators=[MinValueValidator(1)])
    price = models.DecimalField(max_digits=9, decimal_places=2, validators=[MinValueValidator(0)])

    class Meta:
        ordering = ["pk"]

    @property
    def total(self) -> Decimal:
        return self.quantity * self.price
