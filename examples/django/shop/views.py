from django.db import transaction
from django.db.models import F, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from .forms import LineFormSet, OrderForm
from .models import Category, Order


def list_orders(request: HttpRequest) -> HttpResponse:
    orders = Order.objects.prefetch_related("lines__product", "categories")
    return render(request, "orders.html", {"orders": orders})


def tree_items(categories: QuerySet) -> list[dict]:
    """Categories as `<cleat-tree>` takes them. An item with `children` is a folder."""
    items = []
    for category in categories:
        children = tree_items(category.children.all())
        folder = {"children": children, "expanded": True} if children else {}
        items.append({"id": category.pk, "label": category.name, **folder})
    return items


@transaction.atomic
def edit_order(request: HttpRequest, pk: int | None = None) -> HttpResponse:
    data = request.POST if request.method == "POST" else None
    if data:
        # This write locks the order, so that nobody saves between the check and this save.
        Order.objects.filter(pk=pk).update(customer=F("customer"))
    order = get_object_or_404(Order, pk=pk) if pk else Order()
    version = order.version() if pk else ""
    is_conflict = bool(data) and data.get("version") != version
    if is_conflict:
        data = None  # The page shows today's order, and merges in what the user sent.

    form = OrderForm(data, instance=order)
    formset = LineFormSet(data, instance=order, prefix="lines")
    if form.is_valid() and formset.is_valid():
        form.save()
        formset.save_in_order()
        return redirect("orders")
    context = {
        "order": order,
        "form": form,
        "formset": formset,
        "categories": tree_items(Category.objects.filter(parent=None)),
        "version": version,
        "is_conflict": is_conflict,
    }
    return render(request, "order.html", context, status=409 if is_conflict else 200)
