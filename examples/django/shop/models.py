from hashlib import sha256

from django.core.exceptions import ValidationError
from django.core.validators import MinValueValidator
from django.db import models


class Category(models.Model):
    name = models.CharField(max_length=50)
    parent = models.ForeignKey("self", models.CASCADE, null=True, related_name="children")

    def __str__(self) -> str:
        return self.name


class Product(models.Model):
    name = models.CharField(max_length=50)
    stock = models.PositiveIntegerField()

    def __str__(self) -> str:
        return self.name


class Order(models.Model):
    customer = models.CharField(max_length=100)
    categories = models.ManyToManyField(Category)

    def version(self) -> str:
        """A text that changes whenever the order or one of its lines does."""
        categories = sorted(self.categories.values_list("pk", flat=True))
        lines = list(self.lines.values_list("pk", "product", "quantity"))
        return sha256(repr([self.customer, categories, lines]).encode()).hexdigest()


class Line(models.Model):
    order = models.ForeignKey(Order, models.CASCADE, related_name="lines")
    product = models.ForeignKey(Product, models.PROTECT)
    quantity = models.PositiveIntegerField(default=1, validators=[MinValueValidator(1)])
    position = models.PositiveIntegerField(default=0)

    class Meta:
        ordering = ["position"]

    def clean(self) -> None:
        if self.product_id and self.quantity > self.product.stock:
            raise ValidationError({"quantity": f"Only {self.product.stock} in stock."})
