"""The endpoint of the table of products. `?category=7` narrows it to that branch."""

from functools import cached_property

from django.db.models import Q, QuerySet

from .endpoint import Json, TreeEndpoint
from .models import Product
from .outline import Outline
from .search import name_contains

# The model's field for each column that people can sort by, and for each that they can edit.
SORTABLE = {"label": "name", "price": "price", "stock": "stock"}
EDITABLE = SORTABLE | {"available": "available"}


def item_of(product: Product) -> Json:
    fields = {key: getattr(product, field) for key, field in EDITABLE.items()}
    return fields | {"id": product.pk, "price": float(product.price)}


class Products(TreeEndpoint):
    @cached_property
    def outline(self) -> Outline:
        return Outline()

    @cached_property
    def products(self) -> QuerySet:
        outline, live = self.outline, Product.objects.filter(deleted=False)
        if not (chosen := self.request.GET.get("category")):
            return live.exclude(category__in=outline.hidden)
        return live.filter(category__in={int(chosen), *outline.below(int(chosen))} & outline.shown)

    @cached_property
    def order(self) -> tuple[str, bool]:
        """The field to sort by, and whether it descends. With no sort, the newest come first."""
        query = self.request.GET
        if "sort" not in query:
            return "id", True
        return SORTABLE[query["sort"]], query.get("direction") == "descending"

    def children(self, rows: slice) -> Json:
        field, descends = self.order
        found = self.products
        if search := self.request.GET.get("filter", "").strip():
            found = found.filter(name_contains(search))
        # The id breaks ties, or a product could be on two pages.
        found = found.order_by(*(f"-{it}" if descends else it for it in (field, "id")))
        ids = list(found.values_list("pk", flat=True)[rows])
        page = Product.objects.in_bulk(ids)
        return {"items": [item_of(page[id]) for id in ids], "total": found.count()}

    def locate(self, ids: list[int]) -> list[Json]:
        return [
            {"id": it.pk, "label": it.name, "path": [{"id": it.pk, "index": self.index_of(it)}]}
            for it in self.products.filter(pk__in=ids)
        ]

    def index_of(self, product: Product) -> int:
        field, descends = self.order
        value, ahead = getattr(product, field), "gt" if descends else "lt"
        wins_tie = Q(**{field: value, f"id__{ahead}": product.pk})
        return self.products.filter(Q(**{f"{field}__{ahead}": value}) | wins_tie).count()

    def item(self, id: int) -> Json:
        product = Product.objects.get(pk=id, deleted=False)
        if product.category_id in self.outline.hidden:
            raise Product.DoesNotExist
        return item_of(product)

    def apply(self, change: Json) -> int:
        product = Product.objects.get(pk=change["id"])
        if change["op"] == "update":
            edited = change["to"].get("fields") or {"label": change["to"]["label"]}
            for key, value in edited.items():
                setattr(product, EDITABLE[key], value)
            product.full_clean()
        else:
            product.deleted = {"remove": True, "restore": False}[change["op"]]
        product.save()
        return product.pk
