"""The page, and what its wizard posts to."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.views.decorators.http import require_POST
from invoices.endpoint import once

from .forms import ProductForm, VariantFormSet
from .translation import texts


def show_page(request: HttpRequest) -> HttpResponse:
    context = {"text": texts(), "variants": VariantFormSet(prefix="variants")}
    return render(request, "catalogue.html", context)


@require_POST
@once
def add_product(request: HttpRequest) -> JsonResponse:
    form = ProductForm(request.POST)
    variants = VariantFormSet(request.POST, instance=form.instance, prefix="variants")
    if not (form.is_valid() and variants.is_valid()):
        errors = {
            each.add_prefix(name): messages
            for each in [form, *variants]
            for name, messages in each.errors.get_json_data().items()
        }
        return JsonResponse(errors | {"__all__": variants.non_form_errors()}, status=422)
    form.instance.stock = sum(each.instance.stock for each in variants)
    product = form.save()
    variants.save()
    message = texts()["created"].format(name=product.name)
    return JsonResponse({"id": product.pk, "message": message}, status=201)
