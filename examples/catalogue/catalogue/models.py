from django.core.validators import MinValueValidator
from django.db import models
from invoices.endpoint import Row


class Category(models.Model):
    parent = models.ForeignKey("self", models.CASCADE, null=True, blank=True)
    name = models.CharField(max_length=80)
    position = models.IntegerField(default=0)
    # Removing only sets this, so Undo can bring back the category and all that is in it.
    deleted = models.BooleanField(default=False)


class Product(Row):
    category = models.ForeignKey(Category, models.CASCADE, db_index=False)
    name = models.CharField(max_length=80)
    price = models.DecimalField(max_digits=8, decimal_places=2, validators=[MinValueValidator(0)])
    stock = models.PositiveIntegerField(default=0)
    available = models.DateField(null=True, blank=True)

    class Meta:
        # Each has all that its queries look at, so counting, searching and skipping read no rows.
        indexes = [
            models.Index(
                name="by_category", fields=["category", "deleted", "name", "price", "stock"]
            ),
            models.Index(name="by_name", fields=["name", "id", "category", "deleted"]),
            models.Index(name="by_price", fields=["price", "id", "category", "deleted", "name"]),
            models.Index(name="by_stock", fields=["stock", "id", "category", "deleted", "name"]),
        ]

    def __str__(self) -> str:
        return self.name


class Variant(models.Model):
    product = models.ForeignKey(Product, models.CASCADE)
    name = models.CharField(max_length=40)
    stock = models.PositiveIntegerField(default=0)
