"""The endpoint of the tree of categories, and of the tree-select."""

import json

from django.core.exceptions import ValidationError
from django.http import HttpRequest, JsonResponse
from django.utils.formats import number_format

from .endpoint import Json, TreeEndpoint
from .models import Category, Product
from .outline import Outline
from .translation import texts


def item_of(outline: Outline, id: int) -> Json:
    inside = len(outline.below(id))
    item = {"id": id, "label": outline.names[id], "parent": outline.parents[id]}
    return item | {"lazy": inside > 0, "descendants": inside}


def items_in(outline: Outline, parent: int | None, search: str) -> list[Json]:
    """A category's children. With a search, the matches and the categories that lead to them."""
    items = []
    for id in outline.children[parent]:
        label = outline.names[id]
        if search in label.casefold():
            items.append(item_of(outline, id))
        elif matches := items_in(outline, id, search):
            items.append({"id": id, "label": label, "match": False, "children": matches})
    return items


def contents_of(outline: Outline, id: int) -> dict[str, int]:
    """How much goes when a category is removed."""
    below = outline.below(id)
    products = Product.objects.filter(category__in=[id, *below], deleted=False)
    return {"categories": len(below), "products": products.count()}


def show_contents(request: HttpRequest, id: int) -> JsonResponse:
    """The question that the page asks before it removes a category."""
    outline, text = Outline(), texts()
    contents = contents_of(outline, id)
    counts = {
        key: number_format(n, use_l10n=True, force_grouping=True) for key, n in contents.items()
    }
    question = {
        "label": text["remove_question"].format(name=outline.names.get(id, "")),
        "message": text["remove_contents"].format(**counts),
        "acceptLabel": text["remove"],
    }
    return JsonResponse({"count": sum(contents.values()), "question": question})


def place(category: Category, before: int | None) -> None:
    """Puts a category before a sibling, or last. Removed siblings keep their place, for Undo."""
    siblings = Category.objects.filter(parent=category.parent_id).exclude(pk=category.pk)
    order = list(siblings.order_by("position", "id"))
    ids = [sibling.pk for sibling in order]
    order.insert(ids.index(before) if before in ids else len(ids), category)
    for position, each in enumerate(order):
        each.position = position
    Category.objects.bulk_update(order, ["position"])


def check(category: Category) -> None:
    outline = Outline()
    if category.parent_id not in {None, *outline.shown}:
        raise Category.DoesNotExist
    if category.pk in outline.path(category.parent_id):
        raise ValidationError(texts()["inside_itself"])
    category.full_clean()
    others = set(outline.children[category.parent_id]) - {category.pk}
    if category.name.casefold() in (outline.names[id].casefold() for id in others):
        raise ValidationError(texts()["name_taken"].format(name=category.name))


class Categories(TreeEndpoint):
    def children(self, rows: slice) -> Json:
        query = self.request.GET
        parent = int(query["parent"]) if "parent" in query else None
        items = items_in(Outline(), parent, query.get("filter", "").strip().casefold())
        return {"items": items[rows], "total": len(items)}

    def locate(self, ids: list[int]) -> list[Json]:
        outline = Outline()

        def step(id: int) -> Json:
            return {"id": id, "index": outline.children[outline.parents[id]].index(id)}

        return [
            {"id": id, "label": outline.names[id], "path": [step(it) for it in outline.path(id)]}
            for id in ids
            if id in outline.shown
        ]

    def item(self, id: int) -> Json:
        outline = Outline()
        if id not in outline.shown:
            raise Category.DoesNotExist
        return item_of(outline, id)

    def check_contents(self, id: int) -> None:
        """Refuses a removal if someone has filled the category since the page asked about it."""
        agreed = json.loads(self.request.headers.get("X-Agreed-Contents", "{}"))
        if str(id) in agreed and sum(contents_of(Outline(), id).values()) > agreed[str(id)]:
            raise ValidationError(texts()["filled"])

    def apply(self, change: Json) -> int:
        op, to = change["op"], change["to"]
        category = Category() if op == "create" else Category.objects.get(pk=change["id"])
        if op == "remove":
            self.check_contents(category.pk)
        category.deleted = op == "remove"
        if op in ("create", "update"):
            category.name = to["label"]
        if op in ("create", "move"):
            category.parent_id = to["parent"]
        if not category.deleted:
            check(category)
        category.save()
        if op in ("create", "move"):
            place(category, to["before"])
        return category.pk
