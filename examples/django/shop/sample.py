from .models import Category, Order, Product

CATEGORIES = {"Deck": ["Cleats", "Winches"], "Rigging": ["Rope", "Blocks", "Shackles"]}
STOCK = {
    "Horn cleat": 40,
    "Cam cleat": 25,
    "Mooring line": 12,
    "Bow shackle": 60,
    "Fender": 8,
    "Winch": 2,
}


def fill_if_empty() -> None:
    """Makes some categories and products, and one order to edit."""
    if Product.objects.exists():
        return
    for name, children in CATEGORIES.items():
        parent = Category.objects.create(name=name)
        for child in children:
            parent.children.create(name=child)
    products = [Product.objects.create(name=name, stock=stock) for name, stock in STOCK.items()]
    order = Order.objects.create(customer="Example Marina")
    order.categories.set(Category.objects.filter(name__in=["Cleats", "Rope"]))
    for position, product in enumerate(products[:3], start=1):
        order.lines.create(product=product, quantity=2 * position, position=position)
