"""The endpoint of the table of products. `?category=7` narrows it to that branch."""

from functools import cached_property

from django.db.models import QuerySet
from invoices.endpoint import Json, TableEndpoint

from .models import Product
from .outline import Outline
from .translation import texts


class Products(TableEndpoint):
    model = Product
    columns = editable = ("name", "price", "stock", "available")
    totals = ("stock",)

    @cached_property
    def outline(self) -> Outline:
        return Outline()

    def rows(self) -> QuerySet:
        return Product.objects.exclude(category__in=self.outline.hidden)

    def matching(self, search: str, where: Json) -> QuerySet:
        """The category narrows a selection of all too, so its count is that of the rows on show."""
        found = super().matching(search, where)
        if not (chosen := self.request.GET.get("category")):
            return found
        return found.filter(category__in=[int(chosen), *self.outline.below(int(chosen))])

    def text(self, name: str) -> str:
        return texts()[name]
