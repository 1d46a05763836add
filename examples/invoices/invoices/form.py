"""The page of one invoice, and its save."""

from hashlib import sha256

from django import forms
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.decorators import method_decorator
from django.views import View

from .endpoint import Json, once
from .models import Invoice, Line, label_for


class InvoiceForm(forms.ModelForm):
    adjustment = forms.DecimalField(max_digits=12, decimal_places=2, required=False)

    class Meta:
        model = Invoice
        fields = ["customer", "status", "due", "note"]
        widgets = {"due": forms.DateInput({"type": "date"}, "%Y-%m-%d")}


LineFormSet = forms.inlineformset_factory(
    Invoice,
    Line,
    fields=["description", "quantity", "price"],
    widgets={"price": forms.NumberInput({"min": 0})},
    extra=0,
    min_num=1,
    max_num=100,
    validate_min=True,
    validate_max=True,
)


def record_of(invoice: Invoice) -> Json:
    """What the form shows. The version is its digest, so an edit in the table changes it too."""
    if not invoice.pk:
        return {"version": "new", "adjustment": 0}
    lines = invoice.lines.all()
    record = {key: getattr(invoice, key) for key in InvoiceForm.Meta.fields} | {
        "adjustment": invoice.amount - sum(line.total for line in lines),
        "lines": list(lines.values("id", "description", "quantity", "price")),
    }
    return record | {"version": sha256(repr(record).encode()).hexdigest()}


def errors_of(form: InvoiceForm, lines: forms.BaseInlineFormSet) -> Json:
    kept = [it for it in lines if not it["DELETE"].value()]
    errors = {
        it.add_prefix(key): list(said) for it in [form, *kept] for key, said in it.errors.items()
    }
    return errors | ({"form": list(lines.non_form_errors())} if lines.non_form_errors() else {})


class InvoicePage(View):
    def get(self, request: HttpRequest, pk: int | None = None) -> HttpResponse:
        invoice = get_object_or_404(Invoice, pk=pk, deleted=False) if pk else Invoice()
        record = record_of(invoice)
        context = {
            "invoice": invoice,
            "version": record["version"],
            "form": InvoiceForm(instance=invoice, initial={"adjustment": record["adjustment"]}),
            "lines": LineFormSet(instance=invoice),
        }
        return render(request, "invoice.html", context)

    @method_decorator(once)
    def post(self, request: HttpRequest, pk: int | None = None) -> JsonResponse:
        held = Invoice.objects.select_for_update().filter(pk=pk, deleted=False)
        if not (invoice := held.first() if pk else Invoice()):
            return JsonResponse({"message": "Someone else has removed this invoice."}, status=410)
        record = record_of(invoice)
        if request.POST.get("version") != record["version"]:
            return JsonResponse({"current": record}, status=409)
        form = InvoiceForm(request.POST, instance=invoice)
        lines = LineFormSet(request.POST, instance=invoice)
        if not (form.is_valid() & lines.is_valid()):
            return JsonResponse(errors_of(form, lines), status=422)

        kept = [it.instance for it in lines if it.cleaned_data and it not in lines.deleted_forms]
        amount = sum(line.total for line in kept) + (form.cleaned_data["adjustment"] or 0)
        try:
            invoice.amount = Invoice._meta.get_field("amount").clean(amount, invoice)
        except ValidationError as error:
            return JsonResponse({"form": f"Total: {' '.join(error.messages)}"}, status=422)
        form.save()
        lines.save()
        Invoice.objects.filter(pk=invoice.pk).update(label=label_for(invoice.pk))
        return JsonResponse({"redirect": "/"})


def open_invoice(request: HttpRequest) -> HttpResponse:
    """Goes to the invoice whose number was typed, as 7 or as INV-000007."""
    typed = request.GET.get("number", "").strip()
    label = label_for(int(typed)) if typed.isdecimal() and len(typed) < 20 else typed.upper()
    if invoice := Invoice.objects.filter(label=label, deleted=False).first():
        return redirect("invoice", invoice.pk)
    return render(request, "invoices.html", {"missing": typed or "with no number"}, status=404)
