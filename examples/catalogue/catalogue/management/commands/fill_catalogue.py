"""Generates 5,000 categories and 1,000,000 products, the same each time."""

import os
from itertools import product

from django.core.management import BaseCommand
from django.db import connection

from ...models import Category, Product

CATEGORIES = 5_000
PRODUCTS = int(os.environ.get("PRODUCTS", "1000000"))
DEPARTMENTS = {
    "Kitchen": "kettle pan whisk ladle grater colander toaster blender timer apron",
    "Dining": "plate bowl mug teapot jug fork spoon napkin tray coaster",
    "Living room": "sofa armchair cushion rug vase clock footstool frame candle curtain",
    "Bedroom": "bed pillow duvet sheet blanket wardrobe dresser hanger quilt nightstand",
    "Bathroom": "towel mirror mat robe basin tap hook cabinet scale sponge",
    "Lighting": "lamp lantern pendant chandelier spotlight shade bulb dimmer sconce uplighter",
    "Office": "desk chair notebook pen binder stapler organiser calendar bookend easel",
    "Garden": "planter spade rake hose parasol hammock lounger trowel barrow sprinkler",
    "Storage": "basket crate jar bin trunk rack drawer locker caddie hamper",
    "Workshop": "hammer saw drill clamp chisel ladder level spanner file mallet",
}
STYLES = ["Classic", "Compact", "Heritage", "Modern", "Nordic", "Rustic", "Studio"]
COLOURS = ["amber", "black", "blue", "green", "grey", "red", "white"]

# One statement is far quicker than a million model instances. The primes scatter the values.
INSERT_PRODUCTS = """
    WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < %(count)s)
    INSERT INTO catalogue_product (id, category_id, name, price, stock, available, deleted)
    SELECT n, category.id, rtrim(category.name, 's') || ' ' || (100 + n / %(leaves)s),
        (n * 7907 %% 4999 * 10 + 199) / 100.0, n * 613 %% 251,
        date('2024-01-01', '+' || (n * 37 %% 1000) || ' days'), 0
    FROM numbers CROSS JOIN catalogue_category category
    WHERE category.id = %(first)s + n * 7919 %% %(leaves)s
"""


def add_categories() -> list[Category]:
    """Adds three levels, such as Kitchen, Kettles and Nordic blue kettles. Returns the last."""
    rows: list[Category] = []

    def add(name: str, parent: Category | None = None) -> Category:
        rows.append(Category(id=len(rows) + 1, parent=parent, name=name, position=len(rows)))
        return rows[-1]

    departments = [add(name) for name in DEPARTMENTS]
    kinds = [add(f"{it.title()}s", up) for up in departments for it in DEPARTMENTS[up.name].split()]
    leaves = [
        add(f"{style} {colour} {kind.name.lower()}", kind)
        for kind, style, colour in list(product(kinds, STYLES, COLOURS))[: CATEGORIES - len(rows)]
    ]
    Category.objects.bulk_create(rows)
    return leaves


class Command(BaseCommand):
    help = "Fills the catalogue, if it is empty."

    def handle(self, **options: object) -> None:
        if Category.objects.exists():
            return
        self.stdout.write(f"Generating {CATEGORIES:,} categories and {PRODUCTS:,} products.")
        # This is one transaction. Indexes are quicker to build afterwards than to keep up.
        with connection.schema_editor() as editor:
            leaves = add_categories()
            for index in Product._meta.indexes:
                editor.remove_index(Product, index)
            sizes = {"count": PRODUCTS, "first": leaves[0].pk, "leaves": len(leaves)}
            editor.execute(INSERT_PRODUCTS % sizes, params=None)
            for index in Product._meta.indexes:
                editor.add_index(Product, index)
            editor.execute("ANALYZE")
